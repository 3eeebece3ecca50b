import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { CostItem, Totals } from '../../../planning/cost/cost';
import { amountsDiffer, formatMoney, formatQuantity, formatRate } from '../../../planning/cost/money';

export interface Columns {
  categories: string[];
  /** Some stored total differs from ours. */
  hasStated: boolean;
  /** The one currency is in the heading; otherwise each total names its own. */
  hasCurrencies: boolean;
}

export const isStale = ({ stated, total }: Totals): boolean => total !== undefined && amountsDiffer(stated, total);

const MEASURED = new Intl.NumberFormat('en', { minimumFractionDigits: 3 });

/** Measured quantities all get three decimals, so that they line up. */
export const quantityText = ({ quantity, unit }: CostItem): string =>
  unit && quantity !== undefined && quantity >= 0.01 ? MEASURED.format(quantity) : formatQuantity(quantity);

export function FlagMark({ flags }: Totals): ReactElement | null {
  const text = flags.map(({ message }) => message).join(' ');
  return flags.length === 0 ? null : (
    <span className="bill-flag" role="img" aria-label={text} title={text}>
      <TriangleAlert aria-hidden />
    </span>
  );
}

export function RateCells({ item }: { item?: CostItem }): ReactElement {
  return (
    <>
      <span className="bill-quantity">{item && quantityText(item)}</span>
      <span className="bill-unit muted truncate">{item?.unit}</span>
      <span className="bill-rate">{formatRate(item?.rate)}</span>
    </>
  );
}

interface MoneyCellsProps {
  totals: Totals;
  columns: Columns;
  /** In a row of the tree, Enter stands in for the button. */
  isTabStop?: boolean;
  onExplain(): void;
}

export function MoneyCells({ totals, columns, isTabStop, onExplain }: MoneyCellsProps): ReactElement {
  const { total, stated, currency, categories } = totals;
  return (
    <>
      {columns.categories.map((category) => (
        <span key={category} className="bill-category muted">
          {formatMoney(categories.get(category))}
        </span>
      ))}
      {columns.hasStated && <span className="bill-stated">{isStale(totals) && formatMoney(stated)}</span>}
      <button
        type="button"
        className="bill-total"
        title="How was this reached?"
        tabIndex={isTabStop ? 0 : -1}
        onClick={onExplain}
      >
        {formatMoney(total) || '–'}
      </button>
      {columns.hasCurrencies && <span className="bill-currency muted">{currency}</span>}
    </>
  );
}
