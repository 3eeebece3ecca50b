import { useCallback, useMemo, type CSSProperties, type ReactElement } from 'react';
import { withUnit } from '../../../model/format-value';
import { categoriesOf, categoryName } from '../../../planning/cost/bill-rows';
import type { CostItem } from '../../../planning/cost/cost';
import { formatMoney, formatQuantity, formatRate } from '../../../planning/cost/money';
import { itemLabelOf } from '../../../planning/cost/nested-sum';
import { VirtualTree } from '../../ui/virtual-tree';
import { FlagMark, isStale, MoneyCells, quantityText, RateCells, type Columns } from './bill-cells';
import { chooseItem, type ModelCostPlan } from './plans';

interface BillTableProps {
  plan: ModelCostPlan;
  marked: CostItem[];
  /** With no item, the schedule's total is meant. */
  onExplain(item?: CostItem): void;
}

const idOf = ({ id }: CostItem): number => id;
const always = (): boolean => true;

function spokenRow(item: CostItem): string {
  const { quantity, unit, rate, total, currency, flags } = item;
  return [
    itemLabelOf(item),
    withUnit(formatQuantity(quantity), unit),
    rate !== undefined && `rate ${formatRate(rate)}`,
    total === undefined ? 'no total' : `total ${withUnit(formatMoney(total), currency)}`,
    ...flags.map(({ message }) => message),
  ]
    .filter(Boolean)
    .join(', ');
}

/** The columns that a plan needs, its one currency, and the widths that its longest figures take. */
function layOut({ items, schedule }: ModelCostPlan): { columns: Columns; currency?: string; widths: CSSProperties } {
  const all = [...items.values()];
  const currencies = new Set(
    all.flatMap(({ currency, rate, total }) => ((rate ?? total) === undefined ? [] : [currency])),
  );
  const categories = categoriesOf(all);
  const columns = { categories, hasStated: [schedule, ...all].some(isStale), hasCurrencies: currencies.size > 1 };
  const width = (least: number, texts: string[]): string =>
    `${texts.reduce((widest, { length }) => Math.max(widest, length), least)}ch`;
  const sums = [schedule, ...all].flatMap(({ total, stated }) => [formatMoney(total), formatMoney(stated)]);
  const widths = {
    '--money': width(9, sums),
    '--quantity': width(7, all.map(quantityText)),
    '--rate': width(
      6,
      all.map(({ rate }) => formatRate(rate)),
    ),
    '--money-columns': categories.length + Number(columns.hasStated) + 1,
  } as CSSProperties;
  return { columns, currency: columns.hasCurrencies ? undefined : [...currencies][0], widths };
}

export function BillTable({ plan, marked, onExplain }: BillTableProps): ReactElement {
  const { items, schedule } = plan;
  const { columns, currency, widths } = useMemo(() => layOut(plan), [plan]);
  const roots = useMemo(() => schedule.roots.map((id) => items.get(id)!), [schedule, items]);
  const childrenOf = useCallback(({ children }: CostItem) => children.map((id) => items.get(id)!), [items]);
  const markedSet = useMemo(() => new Set(marked), [marked]);
  const reveal = useMemo(() => {
    const path: number[] = [];
    for (let id: number | undefined = marked[0]?.id; id !== undefined; id = items.get(id)?.parent) path.push(id);
    return path.reverse();
  }, [marked, items]);

  return (
    <div className="bill">
      <div className="bill-table" style={widths}>
        <div className="bill-head">
          <span className="grow">Item</span>
          <span className="bill-quantity">Quantity</span>
          <span className="bill-unit">Unit</span>
          <span className="bill-rate">Rate</span>
          {columns.categories.map((category) => (
            <span key={category} className="bill-category truncate" title={categoryName(category)}>
              {categoryName(category)}
            </span>
          ))}
          {columns.hasStated && <span className="bill-stated">Stated</span>}
          <span className="bill-total">{withUnit('Total', currency)}</span>
          {columns.hasCurrencies && <span className="bill-currency" />}
        </div>
        <VirtualTree<CostItem>
          label="Cost items"
          roots={roots}
          keyOf={idOf}
          childrenOf={childrenOf}
          startsExpanded={always}
          reveal={reveal}
          textOf={spokenRow}
          isSelected={(item) => markedSet.has(item)}
          onSelect={(picked) => chooseItem(plan, picked.at(-1)!)}
          onAction={onExplain}
          renderRow={(item) => (
            <>
              <span className="bill-name grow" title={itemLabelOf(item)}>
                {item.identification && <span className="bill-code muted truncate">{item.identification}</span>}
                <span className="truncate">{item.name || `Item #${item.id}`}</span>
                <FlagMark {...item} />
              </span>
              <RateCells item={item} />
              <MoneyCells totals={item} columns={columns} onExplain={() => onExplain(item)} />
            </>
          )}
        />
        {schedule.type !== 'SCHEDULEOFRATES' && (
          <div className="bill-foot" role="group" aria-label="Total of the schedule">
            <span className="bill-name grow">
              Total <FlagMark {...schedule} />
            </span>
            <RateCells />
            <MoneyCells totals={schedule} columns={columns} isTabStop onExplain={() => onExplain()} />
          </div>
        )}
      </div>
    </div>
  );
}
