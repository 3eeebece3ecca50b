import { transfer } from 'comlink';
import { pack, type PackedModel } from '../../api/pack';
import type { Task } from '../../base/progress';
import { modelOf } from '../sources';

export async function write(model: number, name: string, task: Task): Promise<PackedModel> {
  const packed = await pack(modelOf(model), { name }, task);
  return transfer(packed, [packed.bytes.buffer]);
}
