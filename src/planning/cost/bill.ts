import { linkTo, related } from '../../model/elements';
import type { Entity } from '../../step/entity';
import { perFile } from '../../step/per-file';
import type { StepFile } from '../../step/step-file';
import { isoDay, type Day } from '../calendar/days';
import { NO_SCHEDULE, type Bill, type CostSchedule, type WorkingStep, type Totals } from './cost';
import { columnsOf, CostFault, amountsDiffer, staleFlag } from './money';
import { ALL, nestedSum } from './nested-sum';
import { priceItem, type Pricing } from './price-item';
import { checkedDay, pricingDay } from './pricing-date';
import { isScheduleOfRates, readItems, schedulesOf } from './read-items';
import { readCostValue, costValuesOf } from './read-value';

export interface CostOptions {
  /** Such as `2026-03-31`. Values whose dates exclude it are left out. The default comes from the file. */
  date?: string;
}

export interface PricedBill {
  bill: Bill;
  pricings: Map<number, Pricing>;
  /** How each schedule's total was reached. */
  scheduleSteps: Map<number, WorkingStep[]>;
}

function totalsOf(roots: Pricing[], step: WorkingStep): Totals {
  const totals: Totals = { categories: new Map(), flags: [] };
  try {
    const { amount, currency, shares } = nestedSum(roots, ALL, step, totals.flags);
    if (roots.every(({ item }) => item.total === undefined)) return totals;
    return { ...totals, total: amount, currency: currency || undefined, categories: columnsOf(shares) };
  } catch (error) {
    if (!(error instanceof CostFault)) throw error;
    return { ...totals, flags: [{ code: error.code, message: error.message }] };
  }
}

/** IFC2X3 can attach an amount to the schedule itself. */
function withStated(totals: Totals, schedule: Entity): Totals {
  const amounts = costValuesOf(schedule).flatMap((value) => readCostValue(value).stored ?? []);
  if (amounts.length !== 1 || amounts[0].isRatio) return totals;
  const [{ total, flags }, stated] = [totals, amounts[0].amount];
  const isStale = total !== undefined && amountsDiffer(stated, total);
  return { ...totals, stated, flags: isStale ? [...flags, staleFlag(stated, total)] : flags };
}

/** The top items of each schedule, in the order in which it lists them. */
function rootsBySchedule(file: StepFile, tops: Entity[]): Map<number, number[]> {
  const roots = new Map(file.idsOfClass('IfcCostSchedule').map((id) => [id, new Set<number>()]));
  const topIds = new Set(tops.map(({ id }) => id));
  for (const [id, listed] of roots) {
    for (const item of related(file.entity(id)!, 'IfcRelAssignsToControl', 'RelatingControl', 'RelatedObjects'))
      if (topIds.has(item.id)) listed.add(item.id);
  }
  for (const item of tops) {
    const ids = schedulesOf(item).map(({ id }) => id);
    for (const id of ids.length > 0 ? ids : [NO_SCHEDULE])
      roots.set(id, (roots.get(id) ?? new Set<number>()).add(item.id));
  }
  return new Map([...roots].map(([id, listed]) => [id, [...listed]]));
}

function priceAll(file: StepFile, day: Day | undefined): PricedBill {
  const { places, flags } = readItems(file);
  const pricings = new Map<number, Pricing>();
  const priced = (ids: number[]): Pricing[] => ids.map((id) => pricings.get(id)!);
  for (const place of [...places].reverse())
    pricings.set(place.id, priceItem(file.entity(place.id)!, place, priced(place.children), day, flags.get(place.id)));

  const scheduleSteps = new Map<number, WorkingStep[]>();
  const tops = file.entities(places.flatMap(({ id, parent }) => (parent === undefined ? id : [])));
  const schedules = [...rootsBySchedule(file, tops)].map(([id, roots]): CostSchedule => {
    const entity = id === NO_SCHEDULE ? undefined : file.entity(id);
    const step: WorkingStep = { label: '' };
    // Rates for different things have no sum.
    const totals = totalsOf(isScheduleOfRates(entity) ? [] : priced(roots), step);
    scheduleSteps.set(id, step.steps ?? []);
    return {
      ...(entity ? linkTo(entity) : { id, class: '', name: 'Items with no schedule' }),
      ...(entity ? withStated(totals, entity) : totals),
      type: entity?.enum('PredefinedType'),
      status: entity?.text('Status') || undefined,
      roots,
    };
  });
  const items = places.map(({ id }) => pricings.get(id)!.item);
  return { bill: { date: day === undefined ? undefined : isoDay(day), schedules, items }, pricings, scheduleSteps };
}

const lastPriced = perFile((): { date?: string; priced?: PricedBill } => ({}));

/** All cost schedules and items of a file, priced on one day. */
export function priceBill(file: StepFile, { date }: CostOptions = {}): PricedBill {
  const last = lastPriced(file);
  if (last.priced && last.date === date) return last.priced;
  const priced = priceAll(file, pricingDay(file, date === undefined ? undefined : checkedDay(date)));
  return Object.assign(last, { date, priced }).priced;
}
