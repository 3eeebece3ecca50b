/** Dates are counted as written, in no time zone, so that no result depends on the machine's. */

/** Days since 1 January 1970. */
export type Day = number;
/** Minutes since the start of that day. */
export type Moment = number;

export const DAY_MINUTES = 1440;
const DAY_MS = 86_400_000;

export const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
export const MONTHS = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];

/** Months count from 1, and overflow into other years. */
export function dayFrom(year: number, month: number, dayOfMonth: number): Day {
  return new Date(0).setUTCFullYear(year, month - 1, dayOfMonth) / DAY_MS;
}

export function datePartsOf(day: Day): { year: number; month: number; dayOfMonth: number } {
  const date = new Date(day * DAY_MS);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, dayOfMonth: date.getUTCDate() };
}

export const daysInMonth = (year: number, month: number): number =>
  dayFrom(year, month + 1, 1) - dayFrom(year, month, 1);
/** Monday is 1, as in IFC. */
export const weekdayOf = (day: Day): number => ((((day + 3) % 7) + 7) % 7) + 1;
export const dayOf = (moment: Moment): Day => Math.floor(moment / DAY_MINUTES);

/** Minutes since midnight. */
export function parseTime(text = ''): number | undefined {
  const [, hours, minutes, seconds = 0] = (/^(\d\d?):([0-5]\d)(?::(\d\d))?/.exec(text.trim()) ?? []).map((part) =>
    Number(part ?? 0),
  );
  const time = hours * 60 + minutes + Math.round(seconds / 60);
  return time <= DAY_MINUTES ? time : undefined;
}

/** An ISO 8601 date, with or without a time. A zone after it is left aside. */
export function parseMoment(text = ''): Moment | undefined {
  const match = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](.*))?/.exec(text.trim());
  if (!match) return undefined;
  const [year, month, dayOfMonth] = match.slice(1, 4).map(Number);
  if (month < 1 || month > 12 || dayOfMonth < 1 || dayOfMonth > daysInMonth(year, month)) return undefined;
  return dayFrom(year, month, dayOfMonth) * DAY_MINUTES + (parseTime(match[4]) ?? 0);
}

/** The date as written: 24:00 does not move it on. */
export function parseDay(text = ''): Day | undefined {
  const moment = parseMoment(text.trim().slice(0, 10));
  return moment === undefined ? undefined : dayOf(moment);
}

export const isoDay = (day: Day): string => new Date(day * DAY_MS).toISOString().slice(0, 10);
export const clockTime = (minutes: number): string =>
  `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;

/** Such as `2 Mar 2026`. */
export function shortDate(day: Day): string {
  const { year, month, dayOfMonth } = datePartsOf(day);
  return `${dayOfMonth} ${MONTHS[month - 1].slice(0, 3)} ${year}`;
}
