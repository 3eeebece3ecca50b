import type { Entity } from '../../step/entity';
import { shortDate, type Day } from '../calendar/days';
import { addValues, flagUnusedItems, isPlainSum, sumOfItems } from './add-values';
import { borrowedRate } from './borrowed-rate';
import type { CostItem, CostFlag, ItemPlace, WorkingStep } from './cost';
import { basisOf, type PricingContext, type Result } from './evaluate-value';
import { COUNT, type CostMeasure } from './measure';
import { columnsOf, CostFault, mergeShares, scaleShares } from './money';
import type { Priced } from './nested-sum';
import { assignedQuantity, ownQuantity, quantityStep, soleQuantity, type Quantity } from './quantities';
import { objectsOf } from './read-items';
import { appliesOn, projectCurrency, readCostValue, costValuesOf, type CostValue } from './read-value';

export interface Pricing extends Priced {
  steps: WorkingStep[];
  quantity?: Quantity;
}

/** What an item is priced from. */
interface Terms {
  values: CostValue[];
  /** The item of a schedule of rates that the values are borrowed from. */
  lender?: Entity;
  quantity?: Quantity;
  /** What the values are a rate for: the quantity's unit, or else their own basis. */
  per?: CostMeasure;
}

const hasTotal = ({ item, hasFailed }: Priced): boolean => hasFailed || item.total !== undefined;
const isBareAmount = ({ category, components, stored }: CostValue): boolean =>
  !category && components.length === 0 && !stored?.isRatio;

/** For an item that states no quantity of its own. */
function quantityOfObjects(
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

function readTerms(entity: Entity, item: CostItem, { nested, day }: PricingContext): Terms {
  const own = costValuesOf(entity);
  if (own.length < entity.refIds('CostValues').length)
    throw new CostFault('unreadable', 'One of its values is not in the file.');
  const mayBorrow = own.length === 0 && nested.length === 0 && !item.isRate;
  const lender = mayBorrow ? borrowedRate(entity) : undefined;
  const valueEntities = lender ? costValuesOf(lender) : own;
  const values = valueEntities.map(readCostValue);
  const basis = basisOf(valueEntities, day);
  let quantity = ownQuantity(entity, basis);
  if (values.length > 0 && !nested.some(hasTotal)) quantity ??= quantityOfObjects(entity, item, basis, !!lender);
  return { values, lender, quantity, per: quantity ?? basis };
}

function flagUnpriced(values: CostValue[], { day, flags }: PricingContext): void {
  const hasLapsed = day !== undefined && values.some((value) => !appliesOn(value, day));
  const message = hasLapsed ? `None of its values applies on ${shortDate(day)}.` : 'It has no price.';
  flags.push({ code: 'unpriced', message });
}

function setCurrency(entity: Entity, item: CostItem, { currency }: Result): void {
  item.currency = (currency ?? projectCurrency(entity.file)) || undefined;
}

function setTotal(pricing: Pricing, { amount, stated, shares }: Result, factor = 1): void {
  if (!Number.isFinite(amount * factor)) throw new CostFault('unreadable', 'An amount is too large to compute with.');
  const { item } = pricing;
  pricing.shares = mergeShares(scaleShares(shares, factor));
  item.total = amount * factor;
  item.stated = stated === undefined ? undefined : stated * factor;
  item.categories = columnsOf(pricing.shares);
}

function priceByRate(entity: Entity, pricing: Pricing, terms: Terms, context: PricingContext): void {
  const { item, steps } = pricing;
  const { values, lender, quantity, per } = terms;
  const working: WorkingStep[] = [];
  const rateStep: WorkingStep = { label: 'Rate', isMoney: true, isRate: true, steps: working, sign: quantity && '×' };
  if (lender) {
    rateStep.item = lender.id;
    rateStep.note = `from "${lender.text('Name') ?? `#${lender.id}`}"`;
  }
  if (quantity) steps.push(quantityStep(quantity));
  steps.push(rateStep);

  const rate = addValues(values, per && { ...per, amount: 1 }, context, working);
  if (!rate) return flagUnpriced(values, context);
  setCurrency(entity, item, rate);
  item.rate = rateStep.amount = rate.amount;
  rateStep.unit = [item.currency, item.unit && `per ${item.unit}`].filter(Boolean).join(' ') || undefined;
  if (quantity) setTotal(pricing, rate, quantity.amount);
  else if (!item.isRate) context.flags.push({ code: 'unpriced', message: 'It has a rate and no quantity.' });
}

function priceAsLumpSum(entity: Entity, pricing: Pricing, values: CostValue[], context: PricingContext): void {
  const result = addValues(values, undefined, context, pricing.steps);
  if (!result) return flagUnpriced(values, context);
  setCurrency(entity, pricing.item, result);
  setTotal(pricing, result);
}

function priceAsHeading(entity: Entity, pricing: Pricing, values: CostValue[], context: PricingContext): void {
  const result = sumOfItems(values, context, pricing.steps);
  setCurrency(entity, pricing.item, result);
  setTotal(pricing, result);
}

function price(entity: Entity, pricing: Pricing, context: PricingContext): void {
  const { item, steps } = pricing;
  const { nested, flags } = context;
  const terms = readTerms(entity, item, context);
  const { values, quantity, per } = terms;
  item.quantity = quantity?.amount;
  item.unit = per?.unit?.symbol;
  pricing.quantity = quantity;

  const onlyGroupsRates =
    item.isRate && nested.length > 0 && values.every((value) => !value.stored && isPlainSum(value, nested));
  if (onlyGroupsRates) return;
  const isHeading = nested.some(hasTotal);
  const leavesTotalToItems = values.length === 0 || (!per && values.every(isBareAmount));
  if (isHeading && leavesTotalToItems) return priceAsHeading(entity, pricing, values, context);

  if (per || item.isRate) priceByRate(entity, pricing, terms, context);
  else priceAsLumpSum(entity, pricing, values, context);
  if (isHeading && item.total !== undefined) flagUnusedItems(nested, steps, flags);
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
