import { transfer } from 'comlink';
import { exportDrawn, type DrawnModel } from '../../api/export-glb';
import type { Task } from '../../base/progress';
import type { Glb } from '../../formats/glb/write-glb';
import { modelOf } from '../sources';

export type ShownModel = Omit<DrawnModel, 'model'> & { model: number; name?: string };

export async function write(shown: ShownModel[], task: Task): Promise<Glb> {
  const drawn = shown.map(({ model, name, ...look }) => ({ ...look, model: { ...modelOf(model), name } }));
  const glb = await exportDrawn(drawn, task);
  return transfer(glb, [glb.bytes.buffer]);
}
