import { transfer } from 'comlink';
import type { DrawingSource } from '../../api/drawing-subject';
import type { Exported } from '../../api/export';
import { type DrawingOutput, exportCut } from '../../api/export-drawing';
import type { Task } from '../../base/progress';
import type { DrawnCut } from '../../geometry/drawing/cut-view';
import { modelOf } from '../sources';

export type DrawnScope = Omit<DrawingSource, 'model'> & { model: number; name: string };

export async function write(scopes: DrawnScope[], cut: DrawnCut, output: DrawingOutput, task: Task): Promise<Exported> {
  const sources = scopes.map(({ model, name, ...rest }) => ({ ...rest, model: { ...modelOf(model), name } }));
  const exported = await exportCut(sources, cut, output, task);
  return transfer(exported, [exported.bytes.buffer]);
}
