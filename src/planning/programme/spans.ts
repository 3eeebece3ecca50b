import { parseDay } from '../calendar/days';
import type { DateBasis, Dates, DateSpan, ProgrammeTask } from './task';

/** With only one date, the span is that day. */
export function dateSpanOf({ start, finish }: Dates): DateSpan | undefined {
  const [first, last] = [parseDay(start ?? finish), parseDay(finish ?? start)];
  return first === undefined || last === undefined ? undefined : [first, Math.max(first, last)];
}

/** Early and late dates fall back on the planned ones. A task with no actual dates has not happened. */
export function datesOn(task: ProgrammeTask, basis: DateBasis): Dates {
  return basis === 'actual' || dateSpanOf(task[basis]) ? task[basis] : task.planned;
}

export function joinSpans(spans: (DateSpan | undefined)[]): DateSpan | undefined {
  return spans.reduce(
    (all, span) => (all && span ? [Math.min(all[0], span[0]), Math.max(all[1], span[1])] : (all ?? span)),
    undefined,
  );
}
