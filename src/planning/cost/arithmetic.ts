import { commonCurrency, CostFault, scaleShares, sum, type Share } from './money';
import type { Figure } from './read-value';

/** A figure on its way up a formula. */
export interface Operand extends Figure {
  shares: Share[];
  /** It draws on the totals of nested items. */
  isRolledUp?: boolean;
}

export const SIGNS: Record<string, string> = { ADD: '+', SUBTRACT: '−', MULTIPLY: '×', DIVIDE: '÷', MODULO: 'mod' };

export const isAdditive = (operator: string): boolean => operator === 'ADD' || operator === 'SUBTRACT';
export const isMoney = ({ currency }: Figure): boolean => currency !== undefined;

function amountOf(operator: string, [first, ...rest]: number[]): number {
  if (isAdditive(operator)) return operator === 'ADD' ? first + sum(rest) : first - sum(rest);
  if (operator === 'MULTIPLY') return rest.reduce((product, factor) => product * factor, first);
  if (rest.includes(0)) throw new CostFault('division-by-zero', 'A formula divides by zero.');
  return rest.reduce((left, divisor) => (operator === 'DIVIDE' ? left / divisor : left % divisor), first);
}

function sharesOf(operator: string, operands: Operand[], amount: number): Share[] {
  if (isAdditive(operator))
    return operands.flatMap(({ shares }, at) => scaleShares(shares, operator === 'SUBTRACT' && at > 0 ? -1 : 1));
  // Material with 5% waste is still material, but a tax on the nested material is not.
  const categorised = operands.filter((operand) => isMoney(operand) && operand.shares.some((s) => s.categories[0]));
  const [only] = categorised;
  const isKept = categorised.length === 1 && !only.isRolledUp && only.amount !== 0;
  return isKept ? scaleShares(only.shares, amount / only.amount) : [{ categories: [], amount }];
}

/** Applies an IfcArithmeticOperatorEnum from left to right. */
export function combineAmounts(operator: string, operands: Operand[]): Operand {
  if (!Object.hasOwn(SIGNS, operator)) throw new CostFault('unreadable', `The operator ${operator} is unknown.`);
  const currency = commonCurrency(operands.map((operand) => operand.currency));
  if (isAdditive(operator)) {
    const units = operands.flatMap(({ currency, isRatio, measure }) =>
      measure ? (measure.unit?.symbol ?? measure.kind) : isRatio ? 'a ratio' : currency === undefined ? [] : 'money',
    );
    if (new Set(units).size > 1)
      throw new CostFault('mixed-units', `A sum mixes ${[...new Set(units)].join(' and ')}.`);
  }
  const amount = amountOf(
    operator,
    operands.map((operand) => operand.amount),
  );
  if (!Number.isFinite(amount)) throw new CostFault('unreadable', 'An amount is too large to compute with.');
  return {
    amount,
    currency,
    isRatio: operands.every(({ isRatio }) => isRatio),
    measure: isAdditive(operator) ? operands.find(({ measure }) => measure)?.measure : undefined,
    shares: sharesOf(operator, operands, amount),
    isRolledUp: operands.some(({ isRolledUp }) => isRolledUp),
  };
}
