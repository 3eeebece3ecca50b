import type { Warning } from '../../base/errors';
import type { Sheet, SheetCell, SheetRow } from '../../base/sheet';
import { keyLabel } from '../key-labels';
import { cellText } from './cells';
import { LEFT_OUT_REASONS, type Cell, type Column, type Table, type TableOptions, type Total } from './table';

const headingOf = ({ label, unit }: Column): string => (unit ? `${label} (${unit})` : label);

/** A number stays a number where the heading gives its unit. Among mixed units it is text, so that none adds it up. */
function sheetCell(cell: Cell, column: Column): SheetCell {
  return cell.gap ?? (typeof cell.value === 'number' && cell.unit !== column.unit ? cellText(cell) : cell.value);
}

function totalCell({ sums }: Total, column: Column): SheetCell {
  return sums.length === 1 ? sheetCell(sums[0], column) : sums.map(cellText).join(' + ') || null;
}

/** The columns that a file needs besides those shown: what the rows are grouped by, and the way back to each element. */
export function forExport(options: TableOptions): TableOptions {
  const { columns, groupBy = [] } = options;
  const hasGuid = columns.some((key) => /^(guid|globalid)$/i.test(key));
  const grouped = groupBy.filter((key) => !columns.includes(key));
  return { ...options, columns: [...new Set([...grouped, ...columns, ...(hasGuid ? [] : ['guid'])])] };
}

function totalsSheet({ columns, rows, groups, totals }: Table, groupBy: readonly string[]): Sheet {
  const summed = columns.flatMap((_, at) => (totals[at] ? at : []));
  const incomplete = summed.filter((at) => totals[at]!.leftOut > 0);
  const levels = groupBy.length > 0 ? groupBy.map(keyLabel) : ['Group'];
  const line = (labels: string[], count: number, own: (Total | null)[]): SheetCell[] => [
    ...levels.map((_, depth) => labels[depth] ?? (depth === labels.length && own !== totals ? 'Subtotal' : null)),
    count,
    ...summed.map((at) => totalCell(own[at]!, columns[at])),
    ...incomplete.map((at) => own[at]!.leftOut),
  ];
  // Each line names all its levels, since CSV has no indents.
  const path: string[] = [];
  const groupRows = groups.map(({ label, depth, start, end, totals: own }): SheetRow => {
    path.splice(depth, Infinity, label);
    return { cells: line(path, end - start, own), bold: depth < groupBy.length - 1 };
  });
  return {
    name: 'Totals',
    headings: [
      ...levels,
      'Count',
      ...summed.map((at) => headingOf(columns[at])),
      ...incomplete.map((at) => `Left out of ${columns[at].label}`),
    ],
    rows: [...groupRows, { cells: line(['Total'], rows.length, totals), bold: true }],
  };
}

/** The rows, and then the totals on a sheet of their own, where no filter or sum can count them twice. */
export function tableSheets(table: Table, groupBy: readonly string[] = []): Sheet[] {
  const { columns } = table;
  const rows = table.rows.map(({ cells }) => ({ cells: cells.map((cell, at) => sheetCell(cell, columns[at])) }));
  return [{ name: 'Elements', headings: columns.map(headingOf), rows }, totalsSheet(table, groupBy)];
}

/** What the reader of an exported table should know. `asked` are the keys whose columns should not be empty. */
export function tableWarnings({ columns, rows, totals }: Table, asked: readonly string[]): Warning[] {
  return columns.flatMap(({ key, label, unit, convertedFrom }, at) => {
    const isEmpty =
      rows.length > 0 && asked.includes(key) && rows.every(({ cells }) => cells[at].value === null && !cells[at].gap);
    const { sums = [], leftOut = 0 } = totals[at] ?? {};
    return [
      isEmpty && { code: 'empty-column', message: `No element has a value for ${label}.` },
      convertedFrom.length > 0 && {
        code: 'mixed-units',
        message: `${label}: values in ${convertedFrom.join(', ')} were converted to ${unit ?? 'one unit'}.`,
      },
      sums.length > 1 && {
        code: 'mixed-units',
        message: `${label}: its units cannot be converted, so each has its own total.`,
      },
      leftOut > 0 && {
        code: 'left-out',
        message: `${label}: the total leaves out ${leftOut} of the rows, which have ${LEFT_OUT_REASONS}.`,
      },
    ].filter((warning) => warning !== false);
  });
}
