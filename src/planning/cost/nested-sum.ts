import type { Operand } from './arithmetic';
import type { CostItem, CostFlag, WorkingStep } from './cost';
import { commonCurrency, CostFault, mergeShares, sumOfShares, type Share } from './money';

export const ALL = '*';

/** An item with what its parent needs of it. */
export interface Priced {
  item: CostItem;
  shares: Share[];
  /** Its total cannot be computed, so neither can any that includes it. */
  hasFailed: boolean;
}

export const itemLabelOf = ({ id, identification, name }: Pick<CostItem, 'id' | 'identification' | 'name'>): string =>
  [identification, name].filter(Boolean).join(' ') || `Item #${id}`;

export const hasCategory = (nested: Priced[], category: string): boolean =>
  nested.some(({ shares }) => shares.some(({ categories }) => categories.includes(category)));

function namesOf(some: Priced[]): string {
  return `"${itemLabelOf(some[0].item)}"${some.length > 1 ? ` and ${some.length - 1} more` : ''}`;
}

/** The sum of the nested items in a category, or in all. `step` gets a line for each. */
export function nestedSum(nested: Priced[], category: string, step: WorkingStep, flags: CostFlag[]): Operand {
  const parts = nested
    .map((child) => ({
      ...child,
      shares: child.shares.filter(({ categories }) => category === ALL || categories.includes(category)),
    }))
    .filter(({ shares, hasFailed }) => category === ALL || hasFailed || shares.length > 0);
  step.steps = parts.map(({ item, shares }, at) => ({
    label: itemLabelOf(item),
    item: item.id,
    sign: at > 0 ? '+' : undefined,
    amount: item.total === undefined ? undefined : sumOfShares(shares),
    unit: item.currency,
    isMoney: true,
  }));

  const failed = nested.filter(({ hasFailed }) => hasFailed);
  if (failed.length > 0) throw new CostFault('incomplete', `The total of ${namesOf(failed)} cannot be computed.`);
  const partial = nested.filter(({ item }) => item.flags.some(({ code }) => /^(unpriced|incomplete)$/.test(code)));
  if (partial.length > 0)
    flags.push({ code: 'incomplete', message: `It includes ${namesOf(partial)}, not priced in full.` });

  const priced = parts.filter(({ shares }) => shares.length > 0);
  const shares = mergeShares(priced.flatMap((part) => part.shares));
  const currency = commonCurrency(priced.map(({ item }) => item.currency ?? ''));
  return { amount: sumOfShares(shares), currency, shares, isRolledUp: true };
}
