import type { Entity } from '../../step/entity';
import { shortDate, type Day } from '../calendar/days';
import { combineAmounts, isAdditive, isMoney, SIGNS, type Operand } from './arithmetic';
import type { CostFlag, WorkingStep } from './cost';
import { amountIn, basisWords, type CostMeasure } from './measure';
import { CostFault, amountsDiffer, formatMoney, scaleShares, staleFlag } from './money';
import { ALL, hasCategory, nestedSum, type Priced } from './nested-sum';
import { appliesOn, readCostValue, type CostValue } from './read-value';

/** What the values of one item are evaluated against. */
export interface PricingContext {
  day?: Day;
  nested: Priced[];
  flags: CostFlag[];
  /** Counts the values visited: formulas may share components, so a small file can unfold without end. */
  visits: number;
}

export interface Result extends Operand {
  /** What the file stores for a value that we compute. */
  stated?: number;
}

const MAX_VISITS = 2000;
const MAX_DEPTH = 64;

const nameOf = ({ id, name, category }: CostValue): string =>
  name ?? (category === ALL ? 'All nested items' : category) ?? `Value #${id}`;

function dateWords({ from, until }: CostValue): string {
  return [from !== undefined && `from ${shortDate(from)}`, until !== undefined && `until ${shortDate(until)}`]
    .filter(Boolean)
    .join(' ');
}

/** A category that no nested item has leaves a stored amount as it is: a fee on a section, say. */
export function rollsUp({ category, stored }: CostValue, nested: Priced[]): boolean {
  if (!category || nested.length === 0) return false;
  return category === ALL || hasCategory(nested, category) || !stored;
}

function evaluateFormula(
  value: CostValue,
  per: CostMeasure | undefined,
  trail: Trail,
  step: WorkingStep,
): Operand | undefined {
  const { operator } = value;
  const components = value.components.map(readCostValue);
  const steps = (step.steps = [] as WorkingStep[]);
  const results = components.map((component) => {
    // In "40 an hour × 30 minutes", the rate is for the unit of its fellow factor.
    const factors = operator === 'MULTIPLY' ? components.map(({ stored }) => stored?.measure) : [];
    const fellow = factors.find((measure) => measure && measure.kind === component.basis?.kind);
    return evaluate(component, fellow ? { ...fellow, amount: 1 } : per, trail, steps);
  });
  for (const later of steps.slice(1)) later.sign = SIGNS[operator];
  const operands = results.filter((result) => result !== undefined);
  if (operands.length === results.length) return combineAmounts(operator, operands);
  if (operands.length === 0) return undefined;
  // Without its rate a tax is nothing, not the whole sum that it is a part of.
  const stands = operator === 'ADD' || (operator === 'MULTIPLY' ? operands.some(isMoney) : !!results[0]);
  if (stands && (isAdditive(operator) || operands.length > 1)) return combineAmounts(operator, operands);
  const message = `"${nameOf(value)}" is left out, because a part of its formula does not apply or has no amount.`;
  trail.context.flags.push({ code: 'assumed', message });
  return undefined;
}

interface Trail {
  context: PricingContext;
  /** The formulas that are being evaluated. */
  above: number[];
}

function computed(value: CostValue, per: CostMeasure | undefined, trail: Trail, step: WorkingStep): Result | undefined {
  const { nested, flags } = trail.context;
  const { category, stored, components } = value;
  const isFormula = components.length > 0;
  const plain: Operand | undefined = stored && { ...stored, shares: [{ categories: [], amount: stored.amount }] };
  const own = isFormula ? evaluateFormula(value, per, trail, step) : plain;
  const isOfNested = !!category && nested.length > 0 && (category === ALL || hasCategory(nested, category));

  if (own?.isRatio && isOfNested && trail.above.length === 1) {
    const base: WorkingStep = { label: category === ALL ? 'All nested items' : `Nested ${category}`, isMoney: true };
    step.steps = [base, { label: 'Ratio', sign: '×', amount: own.amount, steps: step.steps }];
    const whole = nestedSum(nested, category, base, flags);
    Object.assign(base, { amount: whole.amount, unit: whole.currency });
    return combineAmounts('MULTIPLY', [whole, own]);
  }
  const stated = stored?.amount;
  if (!isFormula && !stored?.isRatio && rollsUp(value, nested))
    return { ...nestedSum(nested, category!, step, flags), stated };
  if (!own) return undefined;
  if (!category || category === ALL) return { ...own, stated: isFormula ? stated : undefined };
  // A sum of nested items keeps their columns, whatever it is called.
  const shares = own.shares.map(({ categories, amount }) => ({
    categories: [...new Set(own.isRolledUp ? [...categories, category] : [category, ...categories])],
    amount,
  }));
  return { ...own, shares, stated: isFormula ? stated : undefined };
}

function evaluate(
  value: CostValue,
  per: CostMeasure | undefined,
  trail: Trail,
  steps: WorkingStep[],
): Result | undefined {
  const { context, above } = trail;
  const { id, basis, category, condition, problem } = value;
  const label = nameOf(value);
  const notes = [category !== label && category !== ALL && category, dateWords(value), condition && `if ${condition}`];
  const step: WorkingStep = { label, note: notes.filter(Boolean).join(', ') || undefined };
  steps.push(step);
  if (above.includes(id)) throw new CostFault('cycle', `The formula of "${label}" includes itself.`);
  if (++context.visits > MAX_VISITS || above.length >= MAX_DEPTH)
    throw new CostFault('unreadable', `Its formulas have over ${MAX_VISITS} parts or ${MAX_DEPTH} levels.`);
  if (!appliesOn(value, context.day)) {
    Object.assign(step, { isLeftOut: true, amount: value.stored?.amount, isMoney: !value.stored?.isRatio });
    return undefined;
  }
  if (problem) throw new CostFault('unreadable', `"${label}" cannot be read: ${problem}.`);
  if (basis?.amount === 0) throw new CostFault('division-by-zero', `The unit basis of "${label}" is zero.`);

  const result = computed(value, basis ?? per, { context, above: [...above, id] }, step);
  if (!result) {
    step.isLeftOut = true;
    return undefined;
  }
  const factor = basis && per ? amountIn(per, basis) / basis.amount : 1;
  if (basis && factor !== 1)
    step.note = [`${formatMoney(result.amount)} ${basisWords(basis)}`, step.note].filter(Boolean).join(', ');
  const [amount, stated] = [result.amount * factor, result.stated === undefined ? undefined : result.stated * factor];
  Object.assign(step, {
    amount,
    unit: result.currency || result.measure?.unit?.symbol,
    isMoney: isMoney(result),
  });
  if (amountsDiffer(result.stated, result.amount)) {
    step.stated = stated;
    context.flags.push(staleFlag(stated, amount, category === ALL ? undefined : label));
  }
  return { ...result, amount, stated, shares: scaleShares(result.shares, factor) };
}

/** A value's amount for `per`, or nothing if it does not apply. `steps` gets its working, even if it fails. */
export function evaluateValue(
  value: CostValue,
  per: CostMeasure | undefined,
  context: PricingContext,
  steps: WorkingStep[],
): Result | undefined {
  return evaluate(value, per, { context, above: [] }, steps);
}

/** The unit that an item's rates are for: the first unit basis that applies, in its values or their sums. */
export function basisOf(values: Entity[], day: Day | undefined): CostMeasure | undefined {
  const pending = new Map(values.map((value) => [value.id, value]));
  for (const entity of pending.values()) {
    const value = readCostValue(entity);
    if (!appliesOn(value, day)) continue;
    if (value.basis) return value.basis;
    const components = value.components.map(readCostValue);
    if (components.some(({ stored }) => stored?.measure) || pending.size > MAX_VISITS) continue;
    for (const component of value.components) pending.set(component.id, component);
  }
  return undefined;
}
