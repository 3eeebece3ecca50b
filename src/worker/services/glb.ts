import { transfer } from 'comlink';
import { writeGlb, type Glb, type GlbSource } from '../../formats/glb/write-glb';
import { fileOf } from '../models';
import { meshesOf } from '../sources';
import type { Task } from '../../base/progress';

export type ShownModel = Omit<GlbSource, 'file' | 'batches'> & { model: number };

export async function write(shown: ShownModel[], task: Task): Promise<Glb> {
  const sources = shown.map((one) => ({ ...one, file: fileOf(one.model), batches: meshesOf(fileOf(one.model), task) }));
  const glb = await writeGlb(sources, task);
  return transfer(glb, [glb.bytes.buffer]);
}
