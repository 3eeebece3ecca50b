import type { CostFlag, FlagCode } from './cost';

/** A part of an amount. Values nest, so it may be in several categories; the first is its column. */
export interface Share {
  categories: string[];
  amount: number;
}

/** Ends the pricing of one item. */
export class CostFault extends Error implements CostFlag {
  constructor(
    readonly code: FlagCode,
    message: string,
  ) {
    super(message);
  }
}

export const sum = (amounts: readonly number[]): number => amounts.reduce((all, amount) => all + amount, 0);
export const sumOfShares = (shares: readonly Share[]): number => sum(shares.map(({ amount }) => amount));

export const scaleShares = (shares: readonly Share[], factor: number): Share[] =>
  shares.map(({ categories, amount }) => ({ categories, amount: amount * factor }));

export function mergeShares(shares: readonly Share[]): Share[] {
  const merged = new Map<string, Share>();
  for (const { categories, amount } of shares) {
    const key = JSON.stringify(categories);
    merged.set(key, { categories, amount: amount + (merged.get(key)?.amount ?? 0) });
  }
  return [...merged.values()];
}

export function columnsOf(shares: readonly Share[]): Map<string, number> {
  const columns = new Map<string, number>();
  for (const { categories, amount } of shares) {
    const [column = ''] = categories;
    columns.set(column, (columns.get(column) ?? 0) + amount);
  }
  return columns;
}

/** The one currency of some amounts. The empty name is money in a file that names no currency. */
export function commonCurrency(currencies: readonly (string | undefined)[]): string | undefined {
  const named = [...new Set(currencies)].filter((currency) => currency !== undefined);
  if (named.length <= 1) return named[0];
  const list = named.map((currency) => currency || 'an unnamed currency').join(' and ');
  throw new CostFault('mixed-currencies', `Amounts in ${list} cannot be combined.`);
}

/** Files store totals rounded to the cent, some up and some down. */
export const amountsDiffer = (stated: number | undefined, computed: number): boolean =>
  stated !== undefined && Math.abs(stated - computed) >= 0.00999;

const MONEY = new Intl.NumberFormat('en', {
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
  signDisplay: 'negative',
});
const RATE = new Intl.NumberFormat('en', { minimumFractionDigits: 2, maximumFractionDigits: 4 });
const QUANTITY = new Intl.NumberFormat('en', { maximumFractionDigits: 3 });
const SMALL = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

const formatWith =
  (usual: Intl.NumberFormat) =>
  (amount?: number): string =>
    amount === undefined ? '' : (amount !== 0 && Math.abs(amount) < 0.01 ? SMALL : usual).format(amount);

export const formatMoney = (amount?: number): string => (amount === undefined ? '' : MONEY.format(amount));
export const formatRate = formatWith(RATE);
export const formatQuantity = formatWith(QUANTITY);

/** With no `valueName`, the amount is the sum of the nested items. */
export function staleFlag(stated: number | undefined, computed: number, valueName?: string): CostFlag {
  const subject = valueName === undefined ? 'the nested items come' : `"${valueName}" comes`;
  return {
    code: 'stale',
    message: `The file stores ${formatMoney(stated)}, but ${subject} to ${formatMoney(computed)}.`,
  };
}
