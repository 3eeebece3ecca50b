import type { Pace } from '../base/progress';
import type { Entity } from '../step/entity';
import type { ModelElements } from './source';

const STEP = 64;

/** Visits the entities of all sources in order, and pauses between every few. */
export async function eachElement<S extends ModelElements>(
  sources: readonly S[],
  pace: Pace | undefined,
  visit: (element: Entity, source: S) => unknown,
): Promise<void> {
  const total = sources.reduce((sum, { ids }) => sum + ids.length, 0);
  let done = 0;
  for (const source of sources) {
    for (const id of source.ids) {
      if (pace && done++ % STEP === 0) {
        pace.report?.(done, total);
        await pace.pause();
      }
      const element = source.file.entity(id);
      if (element) visit(element, source);
    }
  }
}
