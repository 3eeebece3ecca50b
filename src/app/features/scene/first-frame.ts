import type { Viewer } from '../../../viewer/viewer';
import type { Load } from '../../core/loads';
import { modelById } from '../../core/store';

const LONGEST_WAIT_MS = 500;

/** Call it as a model's first meshes are handed over. A frame that was already under way does not show them. */
export function markFirstFrame(viewer: Viewer, model: number, load: Load): void {
  const handedAt = performance.now();
  const stop = viewer.finished.listen(({ showsNewMeshes, start }) => {
    if (!showsNewMeshes || start < handedAt) return;
    if (modelById(model)) load.mark('first-frame');
    stop();
  });
}

/** Resolves once the next picture is on the canvas, or is long in coming. */
export async function untilPresented(viewer: Viewer): Promise<void> {
  let stop = (): void => undefined;
  await new Promise<void>((resolve) => {
    stop = viewer.presented.listen(resolve);
    setTimeout(resolve, LONGEST_WAIT_MS);
  });
  stop();
}
