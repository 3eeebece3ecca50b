import type { Day } from '../calendar/days';
import { datesOn, joinSpans, dateSpanOf } from './spans';
import type { DateBasis, DateSpan, ProgrammeTask } from './task';

export type BuildState = 'absent' | 'building' | 'altering' | 'demolishing' | 'standing';

/** When one product is built, worked on and taken away. */
interface Life {
  /** `null` if, by the actual dates, its building has not begun. */
  built?: DateSpan | null;
  removed?: DateSpan;
  altered: DateSpan[];
}

const REMOVING = /^(DEMOLITION|DISMANTLE|DISPOSAL|REMOVAL)$/;
const BUILDING = /^(CONSTRUCTION|INSTALLATION|USERDEFINED|)$/;

/** The life of each product that the tasks name. */
export function livesOf(tasks: readonly ProgrammeTask[], basis: DateBasis): Map<number, Life> {
  const lives = new Map<number, Life>();
  const made = new Set(tasks.flatMap(({ type = '', outputs }) => (BUILDING.test(type) ? outputs : [])));
  for (const task of tasks) {
    const { type = '', inputs, outputs } = task;
    const dates = datesOn(task, basis);
    const span = dateSpanOf(dates);
    // Work that has begun and has no actual finish is still going on.
    if (span && basis === 'actual' && !dates.finish) span[1] = Infinity;
    for (const [position, product] of [...outputs, ...inputs].entries()) {
      const life = lives.get(product) ?? { altered: [] };
      lives.set(product, life);
      // Some tools give what a task builds as its input. That counts unless another task has it as output.
      const isBuilt = BUILDING.test(type) && (position < outputs.length || !made.has(product));
      if (REMOVING.test(type)) life.removed = joinSpans([life.removed, span]);
      else if (isBuilt)
        life.built = joinSpans([life.built ?? undefined, span]) ?? (basis === 'actual' ? null : undefined);
      else if (span) life.altered.push(span);
    }
  }
  return lives;
}

export function stateOn({ built, removed, altered }: Life, day: Day): BuildState {
  const isDuring = (span?: DateSpan | null): boolean => !!span && day >= span[0] && day <= span[1];
  if (isDuring(removed)) return 'demolishing';
  if (isDuring(built)) return 'building';
  const isRebuilt = !!built && !!removed && built[0] > removed[0];
  const isGone = !!removed && day > removed[1] && !(isRebuilt && day >= built[0]);
  const isToCome = built === null || (!!built && !isRebuilt && day < built[0]);
  if (isGone || isToCome) return 'absent';
  return altered.some(isDuring) ? 'altering' : 'standing';
}
