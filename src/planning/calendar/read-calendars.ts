import { guidOf, related } from '../../model/elements';
import { chainFrom } from '../../model/structure';
import type { Entity } from '../../step/entity';
import type { Warning } from '../../base/errors';
import type { StepFile } from '../../step/step-file';
import { referencedIds } from '../../step/values';
import type { CalendarData, Period, WorkTime } from './calendar';
import { parseDay, parseTime } from './days';
import { fromEnd } from './from-end';
import type { Recurrence } from './recurrence';

const MAX_BASES = 32;

/** The controls of one class, such as calendars or schedules, that an object is assigned to. */
export function controlsOf(object: Entity, className: string): Entity[] {
  return related(object, 'IfcRelAssignsToControl', 'RelatedObjects', 'RelatingControl').filter((control) =>
    control.is(className),
  );
}

export function readRecurrence(pattern: Entity): Recurrence {
  const occurrences = pattern.number('Occurrences') ?? 0;
  return {
    type: pattern.enum('RecurrenceType') ?? 'DAILY',
    days: pattern.numbers('DayComponent'),
    weekdays: pattern.numbers('WeekdayComponent'),
    months: pattern.numbers('MonthComponent'),
    position: pattern.number('Position'),
    interval: Math.max(1, Math.round(pattern.number('Interval') ?? 1)),
    occurrences: occurrences > 0 ? occurrences : undefined,
  };
}

/** A rule that cannot be read is left out, as a guess could make every day a holiday. */
function readWorkTime(time: Entity, warnings: Warning[]): WorkTime[] {
  const warn = (problem: string): [] => {
    warnings.push({
      code: 'calendar',
      id: time.id,
      message: `Work time ${time.text('Name') ?? `#${time.id}`} ${problem}.`,
    });
    return [];
  };
  const dates = ['Start', 'Finish'].map((end) => time.text(end) || time.text(`${end}Date`) || undefined);
  const [first, last] = dates.map((text) => parseDay(text));
  const badDate = dates.find((text) => text && parseDay(text) === undefined);
  if (badDate) return warn(`has the date "${badDate}", which cannot be read, so it is left out`);

  const pattern = time.ref('RecurrencePattern');
  const name = time.text('Name');
  if (!pattern) {
    if (first === undefined && last === undefined) return warn('has neither dates nor a pattern, so it is left out');
    if (first === undefined || last === undefined)
      warn('has only one date and no pattern, so it holds for that day alone');
    return [{ id: time.id, name, first: first ?? last, last: last ?? first, periods: [] }];
  }
  const periods = pattern
    .refs('TimePeriods')
    .map((period) => [parseTime(period.text('StartTime')), parseTime(period.text('EndTime'))]);
  if (periods.flat().includes(undefined)) return warn('has a time of day that cannot be read, so it is left out');
  const recurrence = readRecurrence(pattern);
  if (first === undefined && (recurrence.interval > 1 || recurrence.occurrences)) {
    warn('has no start date to count from, so its interval and its number of occurrences are left aside');
  }
  return [{ id: time.id, name, first, last, recurrence, periods: periods as Period[] }];
}

/** Each calendar of a file, by id, with its chain of base calendars. */
export function readCalendars(file: StepFile, warnings: Warning[]): Map<number, CalendarData> {
  const entities = file.ofClass('IfcWorkCalendar');
  const own = new Map(
    entities.map((calendar): [number, CalendarData] => {
      const [working, exceptions] = ['WorkingTimes', 'ExceptionTimes'].map((list) =>
        file.entities(referencedIds(fromEnd(calendar, list))).flatMap((time) => readWorkTime(time, warnings)),
      );
      return [
        calendar.id,
        { id: calendar.id, guid: guidOf(calendar) ?? null, name: calendar.text('Name') ?? null, working, exceptions },
      ];
    }),
  );
  const baseOf = (calendar: Entity): Entity | undefined => controlsOf(calendar, 'IfcWorkCalendar')[0];
  return new Map(
    entities.map((calendar) => {
      const chain = [calendar, ...chainFrom(calendar, baseOf).slice(0, MAX_BASES)];
      if (baseOf(chain.at(-1)!)) {
        warnings.push({
          code: 'cycle',
          id: calendar.id,
          message: `The base calendars of calendar #${calendar.id} lead round in a circle, or on past ${MAX_BASES}.`,
        });
      }
      return [calendar.id, chain.map(({ id }) => own.get(id)!).reduceRight((base, data) => ({ ...data, base }))];
    }),
  );
}
