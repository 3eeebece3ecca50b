import { LintelError, messageOf } from '../../base/errors';
import type { StepFile } from '../../step/step-file';
import { notingMissing } from '../faults';
import type { ItemContent } from '../items/read-item';
import { ShapePacker } from '../pack-batch';
import { scalesOf } from '../placement/scales';
import type { MeshJob, JobResult, Slice, SliceResult } from './job';
import { meshJob, meshUncut } from './mesh-job';
import { openSlice } from './open-slice';
import { toPieces } from './to-pieces';

/** Reused, since fresh memory is slow to touch. */
const idlePackers: ShapePacker[] = [];

/** What a pool worker does. In a browser, `kernelUrl` is the address of web-ifc's binary. */
export async function meshSlice(slice: Slice, kernelUrl?: string): Promise<SliceResult> {
  const file = await openSlice(slice);
  const metres = scalesOf(file).length;
  const shapes = idlePackers.pop() ?? new ShapePacker();
  const results: JobResult[] = [];
  for (const job of slice.jobs) {
    const result: JobResult = { pieces: [] };
    const onFault = (reason: string): void => void (result.fault ??= reason);
    try {
      const content =
        notingMissing(file, onFault, () => meshJob(file, job, onFault)) ??
        (await fallBack(file, job, result, kernelUrl));
      for (const { shape, origin, color, texture } of toPieces(content, metres)) {
        shapes.add(shape);
        result.pieces.push({ origin, color, texture });
      }
      if (result.pieces.length === 0 && !content.isCutAway) onFault(`${nameOf(file, job)} has no area and no length.`);
    } catch (error) {
      result.fault = error instanceof LintelError ? error.message : `${nameOf(file, job)} failed: ${messageOf(error)}.`;
    }
    results.push(result);
  }
  idlePackers.push(shapes);
  return { results, shapes: shapes.take(), buffers: [slice.bytes.buffer, slice.rows.buffer] };
}

async function fallBack(file: StepFile, job: MeshJob, result: JobResult, kernelUrl?: string): Promise<ItemContent> {
  let cause = '';
  try {
    const { meshWithKernel } = await import('../kernel/kernel');
    const polyhedra = await meshWithKernel(file, job, kernelUrl);
    if (polyhedra.length > 0) return { bodies: polyhedra.map((polyhedron) => ({ polyhedron })), wires: [] };
  } catch (error) {
    result.hasFailed = true;
    cause = ` (web-ifc failed: ${messageOf(error)})`;
  }
  const uncut = meshUncut(file, job, () => undefined);
  if (!uncut) throw new LintelError('unsupported-geometry', `${nameOf(file, job)} cannot be meshed${cause}.`);
  result.fault = `The cuts of ${nameOf(file, job)} failed${cause}, so it is drawn uncut.`;
  return uncut;
}

function nameOf(file: StepFile, { item }: MeshJob): string {
  return `${file.entity(item)?.className ?? 'Item'} #${item}`;
}
