import { daysInMonth, datePartsOf, weekdayOf, type Day } from './days';

/** An IfcRecurrencePattern's choice of days. */
export interface Recurrence {
  type: string;
  days: number[];
  weekdays: number[];
  months: number[];
  /** The third is 3, and the last -1. */
  position?: number;
  interval: number;
  occurrences?: number;
}

export interface DayRule {
  recurrence?: Recurrence;
  /** Both are included. Intervals and occurrences are counted from `first`, and are left aside without it. */
  first?: Day;
  last?: Day;
}

type DayTest = (day: Day) => boolean;

/** As in a diary, what a pattern leaves out is taken from its first day. */
export function completed(recurrence: Recurrence, first: Day | undefined): Recurrence {
  if (first === undefined) return recurrence;
  const { type, days, weekdays, months } = recurrence;
  const start = datePartsOf(first);
  const filled = (list: number[], isUsed: boolean, value: number): number[] =>
    list.length === 0 && isUsed ? [value] : list;
  return {
    ...recurrence,
    days: filled(days, type.endsWith('DAY_OF_MONTH'), start.dayOfMonth),
    weekdays: filled(weekdays, type.includes('WEEK'), weekdayOf(first)),
    months: filled(months, type.startsWith('YEARLY'), start.month),
  };
}

function isAtPosition(day: Day, { position, weekdays }: Recurrence): boolean {
  if (!position) return true;
  const { year, month, dayOfMonth } = datePartsOf(day);
  const fromEnd = position > 0 ? dayOfMonth : daysInMonth(year, month) + 1 - dayOfMonth;
  return Math.ceil(fromEnd / (weekdays.length > 0 ? 7 : 1)) === Math.abs(position);
}

function fitsComponents(day: Day, recurrence: Recurrence): boolean {
  const { type, days, weekdays, months } = recurrence;
  const allows = (list: number[], value: number): boolean => list.length === 0 || list.includes(value);
  if (type.startsWith('YEARLY') && !allows(months, datePartsOf(day).month)) return false;
  if (type.endsWith('DAY_OF_MONTH')) return allows(days, datePartsOf(day).dayOfMonth);
  if (type === 'DAILY' || type === 'BY_DAY_COUNT') return true;
  return allows(weekdays, weekdayOf(day)) && (!type.endsWith('POSITION') || isAtPosition(day, recurrence));
}

/** How many of the pattern's own steps (days, weeks, months, years, or named weekdays) lie between two days. */
function stepsBetween(first: Day, day: Day, { type, weekdays }: Recurrence): number {
  if (type === 'WEEKLY') return Math.floor((day - first + weekdayOf(first) - 1) / 7);
  if (type === 'BY_WEEKDAY_COUNT') {
    const timesBefore = (weekday: number): number =>
      Math.ceil((day - first - ((weekday - weekdayOf(first) + 7) % 7)) / 7);
    return [...new Set(weekdays)].reduce((sum, weekday) => sum + timesBefore(weekday), 0);
  }
  const [from, to] = [datePartsOf(first), datePartsOf(day)];
  if (type.startsWith('MONTHLY')) return (to.year - from.year) * 12 + to.month - from.month;
  return type.startsWith('YEARLY') ? to.year - from.year : day - first;
}

/** Counts only as far as it is asked, since a pattern may never reach its count. */
function limited(test: DayTest, first: Day, occurrences: number): DayTest {
  let [next, found] = [first, 0];
  return (day) => {
    for (; next <= day && found < occurrences; next++) if (test(next)) found++;
    return day < next && test(day);
  };
}

/** Tells the days on which a rule applies. */
export function dayTestOf({ recurrence: given, first, last }: DayRule): DayTest {
  const isWithin: DayTest = (day) => day >= (first ?? -Infinity) && day <= (last ?? Infinity);
  if (!given) return isWithin;
  const recurrence = completed(given, first);
  const { interval, occurrences } = recurrence;
  const fits: DayTest = (day) => isWithin(day) && fitsComponents(day, recurrence);
  if (first === undefined) return fits;
  const test: DayTest =
    interval > 1 ? (day) => fits(day) && stepsBetween(first, day, recurrence) % interval === 0 : fits;
  return occurrences ? limited(test, first, occurrences) : test;
}
