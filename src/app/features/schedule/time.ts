import { isoDay, parseDay, type Day } from '../../../planning/calendar/days';
import { datesOn, joinSpans, dateSpanOf } from '../../../planning/programme/spans';
import type { DateBasis, DateSpan } from '../../../planning/programme/task';
import type { ModelProgramme } from './programmes';
import { useSchedule } from './schedule-store';

export function useBasis(programmes: ModelProgramme[] | undefined): DateBasis {
  return useSchedule((state) => state.basis) ?? programmes?.[0]?.basis ?? 'planned';
}

export function useDay(): Day | undefined {
  return parseDay(useSchedule((state) => state.date) ?? '');
}

export function showDay(day: Day | null, playing = false): void {
  useSchedule.setState({ date: day === null ? null : isoDay(day), playing });
}

/** From the day before the first task to the day after the last, so that both ends show the model at rest. */
export function rangeOf(programmes: ModelProgramme[], basis: DateBasis): DateSpan | undefined {
  const span = joinSpans(
    programmes.flatMap(({ tasks }) =>
      tasks.flatMap((task) => [dateSpanOf(datesOn(task, basis)), dateSpanOf(task.actual)]),
    ),
  );
  return span && [span[0] - 1, span[1] + 1];
}
