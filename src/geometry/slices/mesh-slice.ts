import { LintelError, messageOf } from '../../base/errors';
import { notingMissing } from '../faults';
import { ShapePacker } from '../pack-batch';
import { scalesOf } from '../placement/scales';
import { noteProgress } from '../progress';
import type { JobResult, Slice, SliceResult } from './job';
import { fallBack, itemName, meshJob } from './mesh-job';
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
      const attempt = notingMissing(file, onFault, () => meshJob(file, job, slice.precision, onFault));
      const content = attempt.content ?? (await fallBack(file, job, attempt, result, kernelUrl));
      const doubt = (): void =>
        onFault(`${itemName(file, job)} should be a solid, but encloses nothing, or more than its box holds.`);
      for (const { shape, ...piece } of toPieces(content, metres, doubt)) {
        shapes.add(shape);
        result.pieces.push(piece);
      }
      if (result.pieces.length === 0 && !content.isCutAway)
        onFault(`${itemName(file, job)} has no area and no length.`);
    } catch (error) {
      result.fault =
        error instanceof LintelError ? error.message : `${itemName(file, job)} failed: ${messageOf(error)}.`;
    }
    results.push(result);
    noteProgress();
  }
  idlePackers.push(shapes);
  return { results, shapes: shapes.take(), buffers: [slice.bytes.buffer, slice.rows.buffer] };
}
