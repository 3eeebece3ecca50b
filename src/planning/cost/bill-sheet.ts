import type { Sheet, SheetCell, SheetRow } from '../../base/sheet';
import { categoriesOf, categoryName, itemsOf, scheduleName } from './bill-rows';
import type { Bill, Totals } from './cost';

/** The schedules as one table, each ending in its total. `Level` keeps the nesting, which CSV cannot indent. */
export function billSheet(bill: Bill, schedules = bill.schedules): Sheet {
  const listed = schedules.map((schedule) => ({ schedule, items: itemsOf(bill, schedule) }));
  const categories = categoriesOf(listed.flatMap(({ items }) => items));
  const money = (totals: Totals): SheetCell[] => [
    ...categories.map((category) => totals.categories.get(category) ?? null),
    totals.total ?? null,
    totals.stated ?? null,
    totals.currency ?? null,
    totals.flags.map(({ message }) => message).join(' ') || null,
  ];
  const rows = listed.flatMap(({ schedule, items }): SheetRow[] => [
    ...items.map((item) => ({
      cells: [
        ...[item.name, item.identification, item.depth + 1, item.quantity, item.unit, item.rate].map((c) => c ?? null),
        ...money(item),
        scheduleName(schedule),
        item.guid,
      ],
      indent: item.depth,
      bold: item.children.length > 0,
    })),
    {
      cells: [
        bill.date ? `Total, priced on ${bill.date}` : 'Total',
        ...[null, 0, null, null, null],
        ...money(schedule),
        scheduleName(schedule),
        schedule.guid ?? null,
      ],
      bold: true,
    },
  ]);
  const headings = ['Item', 'Code', 'Level', 'Quantity', 'Unit', 'Rate', ...categories.map(categoryName)];
  return {
    name: 'Bill',
    headings: [...headings, 'Total', 'Stated', 'Currency', 'Flags', 'Schedule', 'GlobalId'],
    rows,
  };
}
