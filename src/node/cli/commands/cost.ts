import { extname } from 'node:path';
import type { Command } from 'commander';
import { protectInputs } from '../../files';
import { writeOutput } from '../../write-output';
import { withUnit } from '../../../model/format-value';
import { itemsOf, scheduleName } from '../../../planning/cost/bill-rows';
import type { Bill, CostSchedule } from '../../../planning/cost/cost';
import { formatMoney, formatQuantity, formatRate } from '../../../planning/cost/money';
import { itemLabelOf } from '../../../planning/cost/nested-sum';
import { LintelError } from '../../../base/errors';
import { openModelAt, withModelOptions, type ModelFlags } from '../model-command';
import { columns, report, warningLines } from '../output';

interface Options extends ModelFlags {
  date?: string;
  output?: string;
}

const DEEPEST_INDENT = 12;
const NUMBER_COLUMNS = [1, 3, 4, 5];

function scheduleLines(bill: Bill, schedule: CostSchedule): string[] {
  const items = itemsOf(bill, schedule);
  const rows = [
    ['Item', 'Quantity', 'Unit', 'Rate', 'Total', 'Stated', ''],
    ...items.map((item) => [
      '  '.repeat(Math.min(item.depth, DEEPEST_INDENT)) + itemLabelOf(item),
      formatQuantity(item.quantity),
      item.unit ?? '',
      formatRate(item.rate),
      formatMoney(item.total),
      item.flags.some(({ code }) => code === 'stale') ? formatMoney(item.stated) : '',
      [item.currency !== schedule.currency && item.currency, item.flags.length > 0 && '!'].filter(Boolean).join(' '),
    ]),
  ];
  for (const column of NUMBER_COLUMNS) {
    const width = rows.reduce((widest, row) => Math.max(widest, row[column].length), 0);
    for (const row of rows) row[column] = row[column].padStart(width);
  }
  return [
    scheduleName(schedule),
    ...columns(rows),
    ...(schedule.total === undefined ? [] : [`Total: ${withUnit(formatMoney(schedule.total), schedule.currency)}`]),
    ...items.flatMap((item) => item.flags.map(({ message }) => `! ${itemLabelOf(item)}: ${message}`)),
    ...schedule.flags.map(({ message }) => `! Total: ${message}`),
  ];
}

function billLines(bill: Bill): string[] {
  if (bill.items.length === 0) return ['The model has no cost items.'];
  return [
    ...bill.schedules.flatMap((schedule, at) => [...(at > 0 ? [''] : []), ...scheduleLines(bill, schedule)]),
    ...(bill.date ? [`Priced on ${bill.date}. --date chooses another day.`] : []),
  ];
}

async function showCost(path: string, options: Options): Promise<void> {
  const { output, date } = options;
  const format = (['csv', 'xlsx'] as const).find((ending) => extname(output ?? '').toLowerCase() === `.${ending}`);
  if (output !== undefined && !format)
    throw new LintelError('usage', `The output must end in .csv or .xlsx, and ${output} does not.`);
  if (output) await protectInputs(output, [path]);
  const { billOfQuantities, costItems, exportBill } = await import('../../../api/cost');
  const model = await openModelAt(path, options);
  const written = format && (await exportBill(model, format, { date }));
  if (output && written) await writeOutput(output, written.bytes);
  const cost = costItems(model, { date });
  const warnings = [...cost.warnings, ...(written?.warnings ?? [])];
  report(options, { ...cost, warnings, output }, () => [
    ...billLines(billOfQuantities(model, { date })),
    ...warningLines(warnings),
    ...(output ? [`Wrote ${output}`] : []),
  ]);
}

export function register(program: Command): void {
  withModelOptions(program.command('cost'))
    .description('list the cost items of a model, with their quantities, rates and totals')
    .argument('<file>', 'an IFC model')
    .option('--date <day>', 'leave out the values that do not apply on this day, such as 2026-03-31')
    .option('-o, --output <file>', 'also write the bill to a .csv or .xlsx file')
    .action(showCost);
}
