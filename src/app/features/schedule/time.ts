import { isoDay, parseDay, type Day } from '../../../planning/calendar/days';
import { datesOn, joinSpans, spanOf } from '../../../planning/programme/spans';
import type { Basis, Span } from '../../../planning/programme/task';
import type { ModelProgramme } from './programmes';
import { useSchedule } from './schedule-store';

export function useBasis(programmes: ModelProgramme[] | undefined): Basis {
  return useSchedule((state) => state.basis) ?? programmes?.[0]?.basis ?? 'planned';
}

export function useDay(): Day | undefined {
  return parseDay(useSchedule((state) => state.date) ?? '');
}

export function showDay(day: Day | null, playing = false): void {
  useSchedule.setState({ date: day === null ? null : isoDay(day), playing });
}

/** From the day before the first task to the day after the last, so that both ends show the model at rest. */
export function rangeOf(programmes: ModelProgramme[], basis: Basis): Span | undefined {
  const span = joinSpans(
    programmes.flatMap(({ tasks }) => tasks.flatMap((task) => [spanOf(datesOn(task, basis)), spanOf(task.actual)])),
  );
  return span && [span[0] - 1, span[1] + 1];
}
