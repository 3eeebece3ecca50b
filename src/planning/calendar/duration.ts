import type { Calendar, Period } from './calendar';
import { DAY_MINUTES, dayFrom, dayOf, daysInMonth, datePartsOf, type Day, type Moment } from './days';

/** All parts have the same sign. Months and weeks always elapse; days and minutes are of work, unless `elapsed`. */
export interface Duration {
  months: number;
  weeks: number;
  days: number;
  minutes: number;
  elapsed: boolean;
}

/** The day of a calendar that names no hours. */
const USUAL_HOURS: Period[] = [[9 * 60, 17 * 60]];
export const MAX_DAYS = 36_525;
/** A calendar with no work for this long has come to its end. */
const MAX_IDLE_DAYS = 1500;
const ROUNDING = 1e-6;

const NUMBER = String.raw`(-?\d+(?:[.,]\d+)?)`;
const ISO_DURATION = new RegExp(
  `^(-)?P(?=.)(?:${NUMBER}Y)?(?:${NUMBER}M)?(?:${NUMBER}W)?(?:${NUMBER}D)?(?:T(?:${NUMBER}H)?(?:${NUMBER}M)?(?:${NUMBER}S)?)?$`,
  'i',
);

export function parseDuration(text: string, elapsed: boolean): Duration | undefined {
  const match = ISO_DURATION.exec(text.trim());
  if (!match) return undefined;
  const [years, months, weeks, days, hours, minutes, seconds] = match
    .slice(2)
    .map((part = '0') => Math.abs(Number(part.replace(',', '.'))));
  const duration = { months: years * 12 + months, weeks, days, minutes: hours * 60 + minutes + seconds / 60, elapsed };
  return scaled(duration, text.includes('-') ? -1 : 1);
}

export function scaled({ months, weeks, days, minutes, elapsed }: Duration, factor: number): Duration {
  return { months: months * factor, weeks: weeks * factor, days: days * factor, minutes: minutes * factor, elapsed };
}

export const roughDays = ({ months, weeks, days, minutes }: Duration): number =>
  months * 30 + weeks * 7 + days + minutes / DAY_MINUTES;

/** Such as `5 d` or `2 d 4 h`. */
export function durationWords(duration: Duration): string {
  const { months, weeks, days, minutes, elapsed } = scaled(duration, roughDays(duration) < 0 ? -1 : 1);
  const parts = Object.entries({ mo: months, w: weeks, d: days, h: minutes / 60 }).filter(([, amount]) => amount !== 0);
  const words = parts.map(([unit, amount]) => `${Number(amount.toFixed(2))} ${unit}`).join(' ') || '0 d';
  return `${roughDays(duration) < 0 ? '−' : ''}${words}${elapsed && parts.length > 0 ? ' elapsed' : ''}`;
}

export function workPeriods(calendar: Calendar, day: Day): Period[] {
  return calendar.hasHours || !calendar.isWorkingDay(day) ? calendar.periodsOn(day) : USUAL_HOURS;
}

/** Walks over working time, forward or back, until the days and then the minutes are used up. */
function afterWork(calendar: Calendar, from: Moment, days: number, minutes: number, sense: 1 | -1): Moment | undefined {
  // The day before may have a night shift that is still running.
  for (let day = dayOf(from) - Number(sense > 0), idle = 0; idle < MAX_IDLE_DAYS; day += sense, idle++) {
    const periods = workPeriods(calendar, day);
    const dayLength = periods.reduce((sum, [start, end]) => sum + end - start, 0);
    for (const period of sense > 0 ? periods : periods.toReversed()) {
      const [start, end] = period.map((time) => day * DAY_MINUTES + time);
      const entry = sense > 0 ? Math.max(start, from) : Math.min(end, from);
      const available = sense > 0 ? end - entry : entry - start;
      if (available <= 0) continue;
      const needed = days * dayLength + minutes;
      if (needed <= available + ROUNDING) return entry + sense * Math.round(needed);
      const onDays = Math.min(available, days * dayLength);
      days -= onDays / dayLength;
      minutes -= available - onDays;
      idle = 0;
    }
  }
  return undefined;
}

/** The first working moment at or after `from`. */
export const nextWork = (calendar: Calendar, from: Moment): Moment | undefined => afterWork(calendar, from, 0, 0, 1);

function afterMonths(from: Moment, months: number): Moment {
  const { year, month, dayOfMonth } = datePartsOf(dayOf(from));
  const target = month + Math.trunc(months);
  const day = dayFrom(year, target, Math.min(dayOfMonth, daysInMonth(year, target))) + Math.round((months % 1) * 30);
  return from + (day - dayOf(from)) * DAY_MINUTES;
}

/** `undefined` if the calendar runs out of working time, or the duration is longer than a century. */
export function addDuration(calendar: Calendar, from: Moment, duration: Duration): Moment | undefined {
  const { months, weeks, days, minutes, elapsed } = duration;
  if (!(Math.abs(roughDays(duration)) <= MAX_DAYS)) return undefined;
  const moved = afterMonths(from, months) + Math.round(weeks * 7 * DAY_MINUTES);
  if (elapsed || (days === 0 && minutes === 0)) return moved + Math.round(days * DAY_MINUTES + minutes);
  return afterWork(calendar, moved, Math.abs(days), Math.abs(minutes), days + minutes > 0 ? 1 : -1);
}

/** Where work ends that runs up to `moment`: a task that takes a week from Monday morning ends on Friday. */
export const lastWork = (calendar: Calendar, moment: Moment): Moment | undefined =>
  afterWork(calendar, moment, 0, 0, -1);
