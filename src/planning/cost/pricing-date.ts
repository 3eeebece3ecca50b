import { dateText } from '../../model/dates';
import { LintelError } from '../../base/errors';
import type { StepFile } from '../../step/step-file';
import { parseDay, type Day } from '../calendar/days';
import { appliesOn, readCostValue, costValuesOf } from './read-value';

export function checkedDay(date: string): Day {
  const day = /^\d{4}-\d\d-\d\d$/.test(date) ? parseDay(date) : undefined;
  if (day === undefined) throw new LintelError('usage', `"${date}" is not a date such as 2026-03-31.`);
  return day;
}

const latest = (days: (Day | undefined)[]): Day | undefined =>
  days.reduce((last, day) => (day !== undefined && (last === undefined || day > last) ? day : last), undefined);

/**
 * The day to price on, or none if no value has dates. Unless one is chosen it comes from the file, never from the
 * clock, so that a bill reads the same next year.
 */
export function pricingDay(file: StepFile, chosen?: Day): Day | undefined {
  const dated = file
    .ofClass('IfcAppliedValue')
    .map(readCostValue)
    .filter(({ from, until }) => (from ?? until) !== undefined);
  if (dated.length === 0) return undefined;
  if (chosen !== undefined) return chosen;
  const ofSchedules = file
    .ofClass('IfcCostSchedule')
    .map((schedule) => parseDay(dateText(schedule, 'UpdateDate') ?? dateText(schedule, 'SubmittedOn')));
  const own =
    latest(ofSchedules) ?? parseDay(file.header.timeStamp) ?? latest(dated.map(({ from, until }) => from ?? until))!;
  if (dated.some((value) => appliesOn(value, own))) return own;

  // A file saved after its price list ran out would otherwise show no prices at all.
  const lapsed = file
    .ofClass('IfcCostItem')
    .map((item) => costValuesOf(item).map(readCostValue))
    .filter((values) => !values.some((value) => appliesOn(value, own)))
    .flat();
  const nearest = lapsed.map(({ from = -Infinity, until = Infinity }) => Math.min(Math.max(own, from), until));
  return nearest.sort((a, b) => Math.abs(a - own) - Math.abs(b - own))[0] ?? own;
}
