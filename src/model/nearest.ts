import type { Dependencies } from '../step/edit-log';
import type { Entity } from '../step/entity';
import { perFile } from '../step/per-file';

type Step = (entity: Entity) => Entity | undefined;

/**
 * Makes a search for the first entity that passes `test` on the way that `next` leads from another. The answer is
 * kept for each one passed, so a deep chain is climbed once, and not once for each of its links.
 */
export function nearestAlong(next: Step, test: (entity: Entity) => boolean, dependsOn?: Dependencies): Step {
  const answers = perFile(() => new Map<number, number | null>(), dependsOn);
  return (entity) => {
    const known = answers(entity.file);
    const passed = new Set<number>();
    let answer: number | null = null;
    for (let link = next(entity); link && !passed.has(link.id); link = next(link)) {
      const found = test(link) ? link.id : known.get(link.id);
      if (found !== undefined) {
        answer = found;
        break;
      }
      passed.add(link.id);
    }
    for (const id of passed) known.set(id, answer);
    // In a cycle, the way leads back to the start.
    return answer === null || answer === entity.id ? undefined : entity.file.entity(answer);
  };
}
