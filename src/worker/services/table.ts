import { transfer } from 'comlink';
import { exportModels, type Exported } from '../../api/export';
import { tabulate } from '../../api/table';
import type { SheetFormat } from '../../base/sheet';
import type { Cell, Table, TableOptions } from '../../query/table/table';
import { scopedModel, type Scope } from '../sources';
import type { Task } from '../../base/progress';

/** A table whose cells are JSON, row by row. As objects, posting them would hold up the page. */
export interface PackedTable extends Omit<Table, 'rows'> {
  models: Int32Array;
  ids: Float64Array;
  cells: string[];
  /** For each column, how many decimals its numbers need. */
  decimals: number[];
}

/** The fewest that show every number in full, up to three. */
function decimalsOf(cells: Cell[]): number {
  const fits = (decimals: number): boolean =>
    cells.every(
      ({ value }) =>
        typeof value !== 'number' || Math.abs(Math.round(value * 10 ** decimals) - value * 10 ** decimals) < 1e-6,
    );
  return [0, 1, 2].find(fits) ?? 3;
}

export async function build(scopes: Scope[], options: TableOptions, task: Task): Promise<PackedTable> {
  const { rows, ...rest } = await tabulate(scopes.map(scopedModel), options, task);
  return {
    ...rest,
    models: Int32Array.from(rows, ({ model }) => model),
    ids: Float64Array.from(rows, ({ id }) => id),
    cells: rows.map(({ cells }) => JSON.stringify(cells)),
    decimals: rest.columns.map((_, column) => decimalsOf(rows.map(({ cells }) => cells[column]))),
  };
}

export async function write(
  scopes: Scope[],
  options: TableOptions,
  format: SheetFormat,
  totalsOnly: boolean,
  task: Task,
): Promise<Exported> {
  const exported = await exportModels(scopes.map(scopedModel), { ...options, format, totals: totalsOnly }, task);
  return transfer(exported, [exported.bytes.buffer]);
}
