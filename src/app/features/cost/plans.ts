import { useCallback } from 'react';
import { isoDay, parseDay } from '../../../planning/calendar/days';
import { itemsOf, scheduleName } from '../../../planning/cost/bill-rows';
import type { CostItem, CostSchedule } from '../../../planning/cost/cost';
import { service } from '../../../worker/client';
import { setIn, sizeOf, type ElementSet } from '../../core/element-set';
import { select } from '../../core/selection';
import { modelById, useApp } from '../../core/store';
import { useAnswer, type Answer } from '../../core/use-async';
import { inspectRecord } from '../inspector';
import { useCost } from './cost-store';

/** One cost schedule of one open model, priced. */
export interface ModelCostPlan {
  /** Its name in a link. */
  key: string;
  label: string;
  model: number;
  /** Missing if no value of the model has dates. */
  date?: string;
  schedule: CostSchedule;
  /** By id, parents before their children. */
  items: Map<number, CostItem>;
}

export const costs = service('cost');

async function askForPlans(models: number[], chosenDate: string | null): Promise<ModelCostPlan[]> {
  const day = parseDay(chosenDate ?? '');
  const bills = await Promise.all(models.map((model) => costs.bill(model, day === undefined ? day : isoDay(day))));
  const keys = new Set<string>();
  return bills.flatMap((bill, at) =>
    bill.schedules.map((schedule) => {
      const model = models[at];
      let key = schedule.guid ?? `#${schedule.id}`;
      // Two revisions of a model share their GlobalIds.
      while (keys.has(key)) key += '+';
      keys.add(key);
      const label = scheduleName(schedule) + (models.length > 1 ? ` (${modelById(model)?.name})` : '');
      const items = new Map(itemsOf(bill, schedule).map((item) => [item.id, item]));
      return { key, label, model, date: bill.date, schedule, items };
    }),
  );
}

const asked = new WeakMap<number[], { question: string; plans: Promise<ModelCostPlan[]> }>();

/** The tab and the legend share one answer, until a model is edited or the date changes. */
function plansOf(models: number[], date: string | null): Promise<ModelCostPlan[]> {
  const question = [date, ...models.map((model) => modelById(model)?.revision)].join();
  if (asked.get(models)?.question !== question) asked.set(models, { question, plans: askForPlans(models, date) });
  return asked.get(models)!.plans;
}

/** All plans, and the one that is shown: unless chosen, the first that is not a list of rates. */
export function usePlans(): Answer<ModelCostPlan[]> & { plan?: ModelCostPlan } {
  const { models, date, schedule: chosen } = useCost();
  const answer = useAnswer(useCallback(() => plansOf(models, date), [models, date]));
  const plans = answer.value ?? [];
  const usual = plans.find(({ schedule, items }) => schedule.type !== 'SCHEDULEOFRATES' && items.size > 0);
  return { ...answer, plan: plans.find(({ key }) => key === chosen) ?? usual ?? plans[0] };
}

/** What an item and all under it price. */
export function productsOf({ model, items }: ModelCostPlan, item: CostItem): ElementSet {
  const under = [item];
  for (const { children } of under) for (const id of children) under.push(items.get(id)!);
  return setIn(
    model,
    under.flatMap(({ products }) => products),
  );
}

/** Selects an item's elements, and shows the item in the inspector. */
export function chooseItem(plan: ModelCostPlan, item: CostItem): void {
  const products = productsOf(plan, item);
  if (sizeOf(products) > 0 || useApp.getState().selection.size > 0) select(products);
  inspectRecord({ model: plan.model, id: item.id });
}
