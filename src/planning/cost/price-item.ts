import type { Entity } from '../../step/entity';
import { shortDate, type Day } from '../calendar/days';
import { combineAmounts } from './arithmetic';
import { borrowedRate } from './borrowed-rate';
import type { CostItem, CostFlag, ItemPlace, WorkingStep } from './cost';
import { basisOf, evaluateValue, rollsUp, type PricingContext, type Result } from './evaluate-value';
import { COUNT, type CostMeasure } from './measure';
import { columnsOf, CostFault, amountsDiffer, mergeShares, scaleShares, staleFlag, sum } from './money';
import { ALL, nestedSum, type Priced } from './nested-sum';
import { assignedQuantity, ownQuantity, quantityStep, soleQuantity, type Quantity } from './quantities';
import { objectsOf } from './read-items';
import { appliesOn, projectCurrency, readCostValue, valuesOf, type CostValue } from './read-value';

export interface Pricing extends Priced {
  steps: WorkingStep[];
  quantity?: Quantity;
}

const hasTotal = ({ item, hasFailed }: Priced): boolean => hasFailed || item.total !== undefined;
const isPlainSum = (value: CostValue, nested: Priced[]): boolean =>
  value.components.length === 0 && !value.stored?.isRatio && rollsUp(value, nested);

function quantityOf(
  entity: Entity,
  { isRate, flags }: CostItem,
  basis?: CostMeasure,
  isBorrowed = false,
): Quantity | undefined {
  const assigned = objectsOf(entity);
  // The task that builds some walls is not one more wall.
  const products = assigned.filter((object) => object.is('IfcProduct'));
  const objects = products.length > 0 ? products : assigned;
  if (basis) return assignedQuantity(objects, basis, flags);
  if (isRate) return undefined;
  const quantity =
    soleQuantity(objects) ?? (isBorrowed ? assignedQuantity(objects, { amount: 1, kind: COUNT }, flags) : undefined);
  if (quantity) {
    const message = `Its value names no unit, and is taken as a rate for the ${quantity.kind} of the assigned objects.`;
    flags.push({ code: 'assumed', message });
  }
  return quantity;
}

/** The sum of the values that apply, each for `per`. */
function addValues(
  values: CostValue[],
  per: CostMeasure | undefined,
  context: PricingContext,
  steps: WorkingStep[],
): Result | undefined {
  const { nested, day } = context;
  const hasAll = values.some((value) => value.category === ALL && isPlainSum(value, nested) && appliesOn(value, day));
  const results = values.flatMap((value) => {
    const result = evaluateValue(value, per, context, steps);
    const step = steps.at(-1)!;
    if (steps.length > 1) step.sign = '+';
    if (result && hasAll && value.category !== ALL && isPlainSum(value, nested)) {
      Object.assign(step, { isLeftOut: true, note: 'already in the sum of all nested items' });
      return [];
    }
    if (result?.isRatio || result?.measure)
      throw new CostFault('mixed-units', `"${step.label}" is ${result.isRatio ? 'a ratio' : 'a measure'}, not money.`);
    if (result) step.isMoney = true;
    return result ?? [];
  });
  if (results.length === 0) return undefined;
  const isStated = results.some(({ stated }) => stated !== undefined);
  return {
    ...combineAmounts('ADD', results),
    stated: isStated ? sum(results.map(({ stated, amount }) => stated ?? amount)) : undefined,
  };
}

/** A heading with no values, or with only a bare amount, comes to the sum of its items. */
function sumOfItems(values: CostValue[], context: PricingContext, steps: WorkingStep[]): Result {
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
function flagUnusedItems(nested: Priced[], steps: WorkingStep[], flags: CostFlag[]): void {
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

function price(entity: Entity, pricing: Pricing, context: PricingContext): void {
  const { item, steps } = pricing;
  const { nested, day, flags } = context;
  const isHeading = nested.some(hasTotal);
  const own = valuesOf(entity);
  if (own.length < entity.refIds('CostValues').length)
    throw new CostFault('unreadable', 'One of its values is not in the file.');
  const lender = own.length === 0 && nested.length === 0 && !item.isRate ? borrowedRate(entity) : undefined;
  const entities = lender ? valuesOf(lender) : own;
  const values = entities.map(readCostValue);
  const basis = basisOf(entities, day);
  const quantity =
    ownQuantity(entity, basis) ??
    (values.length > 0 && !isHeading ? quantityOf(entity, item, basis, !!lender) : undefined);
  const unit = quantity ?? basis;
  Object.assign(item, { quantity: quantity?.amount, unit: unit?.unit?.symbol });
  pricing.quantity = quantity;
  if (item.isRate && nested.length > 0 && values.every((value) => !value.stored && isPlainSum(value, nested))) return;

  const isBare = ({ category, components, stored }: CostValue): boolean =>
    !category && components.length === 0 && !stored?.isRatio;
  const isSum = isHeading && (values.length === 0 || (!unit && values.every(isBare)));
  const isRated = !isSum && (!!unit || item.isRate);
  const rateStep: WorkingStep = { label: 'Rate', isMoney: true, isRate: true, steps: [], sign: quantity && '×' };
  if (lender) Object.assign(rateStep, { item: lender.id, note: `from "${lender.text('Name') ?? `#${lender.id}`}"` });
  if (quantity && !isSum) steps.push(quantityStep(quantity));
  if (isRated) steps.push(rateStep);
  const result = isSum
    ? sumOfItems(values, context, steps)
    : addValues(values, unit && { ...unit, amount: 1 }, context, isRated ? rateStep.steps! : steps);

  if (!result) {
    const hasLapsed = day !== undefined && values.some((value) => !appliesOn(value, day));
    const message = hasLapsed ? `None of its values applies on ${shortDate(day)}.` : 'It has no price.';
    flags.push({ code: 'unpriced', message });
    return;
  }
  item.currency = (result.currency ?? projectCurrency(entity.file)) || undefined;
  if (isRated) {
    item.rate = rateStep.amount = result.amount;
    rateStep.unit = [item.currency, item.unit && `per ${item.unit}`].filter(Boolean).join(' ') || undefined;
    if (!quantity && !item.isRate) flags.push({ code: 'unpriced', message: 'It has a rate and no quantity.' });
    if (!quantity) return;
  }
  const factor = isRated ? quantity!.amount : 1;
  if (!Number.isFinite(result.amount * factor))
    throw new CostFault('unreadable', 'An amount is too large to compute with.');
  if (isHeading && !isSum) flagUnusedItems(nested, steps, flags);
  pricing.shares = mergeShares(scaleShares(result.shares, factor));
  item.total = result.amount * factor;
  item.stated = result.stated === undefined ? undefined : result.stated * factor;
  item.categories = columnsOf(pricing.shares);
}

/** Prices an item whose nested items are priced. `known` is a flag from its place in the tree. */
export function priceItem(entity: Entity, place: ItemPlace, nested: Priced[], day?: Day, known?: CostFlag): Pricing {
  const item: CostItem = { ...place, categories: new Map(), flags: known ? [known] : [] };
  const pricing: Pricing = { item, shares: [], steps: [], hasFailed: known?.code === 'cycle' };
  try {
    if (!pricing.hasFailed) price(entity, pricing, { day, nested, flags: item.flags, visits: 0 });
  } catch (error) {
    if (!(error instanceof CostFault)) throw error;
    item.flags.push({ code: error.code, message: error.message });
    pricing.hasFailed = error.code !== 'unpriced';
  }
  item.flags = [...new Map(item.flags.map((flag) => [flag.message, flag])).values()];
  return pricing;
}
