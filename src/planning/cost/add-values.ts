import { combineAmounts } from './arithmetic';
import type { CostFlag, WorkingStep } from './cost';
import { evaluateValue, rollsUp, type PricingContext, type Result } from './evaluate-value';
import type { CostMeasure } from './measure';
import { amountsDiffer, CostFault, staleFlag, sum } from './money';
import { ALL, nestedSum, type Priced } from './nested-sum';
import { appliesOn, type CostValue } from './read-value';

/** Whether a value is nothing but the sum of nested items. */
export const isPlainSum = (value: CostValue, nested: Priced[]): boolean =>
  value.components.length === 0 && !value.stored?.isRatio && rollsUp(value, nested);

function requireMoney({ isRatio, measure }: Result, { label }: WorkingStep): void {
  if (isRatio || measure)
    throw new CostFault('mixed-units', `"${label}" is ${isRatio ? 'a ratio' : 'a measure'}, not money.`);
}

function totalOf(results: Result[]): Result {
  const isStated = results.some(({ stated }) => stated !== undefined);
  return {
    ...combineAmounts('ADD', results),
    stated: isStated ? sum(results.map(({ stated, amount }) => stated ?? amount)) : undefined,
  };
}

/** The sum of the values that apply, each for `per`. */
export function addValues(
  values: CostValue[],
  per: CostMeasure | undefined,
  context: PricingContext,
  steps: WorkingStep[],
): Result | undefined {
  const { nested, day } = context;
  const sumsAll = values.some((value) => value.category === ALL && isPlainSum(value, nested) && appliesOn(value, day));
  const results: Result[] = [];
  for (const value of values) {
    const result = evaluateValue(value, per, context, steps);
    const step = steps.at(-1)!;
    if (steps.length > 1) step.sign = '+';
    if (!result) continue;
    if (sumsAll && value.category !== ALL && isPlainSum(value, nested)) {
      step.isLeftOut = true;
      step.note = 'already in the sum of all nested items';
      continue;
    }
    requireMoney(result, step);
    step.isMoney = true;
    results.push(result);
  }
  return results.length > 0 ? totalOf(results) : undefined;
}

/** A heading with no values, or with only a bare amount, comes to the sum of its items. */
export function sumOfItems(values: CostValue[], context: PricingContext, steps: WorkingStep[]): Result {
  const step: WorkingStep = { label: 'All nested items', isMoney: true };
  steps.push(step);
  const stated = addValues(values, undefined, context, [])?.amount;
  const result = nestedSum(context.nested, ALL, step, context.flags);
  Object.assign(step, { amount: result.amount, unit: result.currency });
  if (amountsDiffer(stated, result.amount)) {
    step.stated = stated;
    context.flags.push(staleFlag(stated, result.amount));
  }
  return { ...result, stated };
}

/** The nested items, or their categories, that no value of the item draws on. */
export function flagUnusedItems(nested: Priced[], steps: WorkingStep[], flags: CostFlag[]): void {
  const used = new Map<number, number>();
  const pending = [...steps];
  for (const { item, amount = 0, steps: below = [] } of pending) {
    if (item !== undefined) used.set(item, (used.get(item) ?? 0) + Math.abs(amount));
    for (const step of below) pending.push(step);
  }
  const unused = nested.filter(
    ({ item, hasFailed }) => hasFailed || Math.abs(item.total ?? 0) - (used.get(item.id) ?? 0) > 0.005,
  );
  if (unused.length === 0) return;
  const message = `Its own values set its total, and leave out some or all of ${unused.length} of its nested items.`;
  flags.push({ code: 'incomplete', message });
}
