import { basename, extname } from 'node:path';
import { saveModel, saveOptionsFor } from '../author/save/save-model';
import type { MeshBatch } from '../geometry/mesh-batch';
import { isComputed, LABELLED_KEYS } from '../query/key-labels';
import { parseQuery } from '../query/parse-query';
import { findElements } from '../query/run-query';
import { comparisonsOf, unknownKeyMessage, unknownKeys } from '../query/search/query-warnings';
import type { SheetFormat } from '../base/sheet';
import { writeSheets } from '../formats/write-sheets';
import { buildTable, keysOf } from '../query/table/build-table';
import { measureElements } from '../query/table/measure-elements';
import { idsToMeasure } from '../query/table/read-measure';
import { DEFAULT_COLUMNS, type Table, type TableOptions } from '../query/table/table';
import { forExport, tableSheets, tableWarnings } from '../query/table/table-sheets';
import { LintelError, type Warning } from '../base/errors';
import type { StepFile } from '../step/step-file';

export interface ExportOptions extends Partial<TableOptions> {
  where?: string;
  /** Writes the groups' totals in place of the rows. */
  totals?: boolean;
  /** The model's file name. */
  name?: string;
}

export interface Exported {
  bytes: Uint8Array;
  elements: number;
  warnings: Warning[];
}

const FORMATS = ['ifc', 'ifczip', 'glb', 'csv', 'xlsx'] as const;

/** The format that a path's ending asks for. */
export function exportFormatOf(path: string): (typeof FORMATS)[number] {
  const format = FORMATS.find((ending) => extname(path).toLowerCase() === `.${ending}`);
  if (format) return format;
  throw new LintelError(
    'usage',
    `The output must end in .ifc, .ifczip, .glb, .csv or .xlsx, and ${basename(path)} does not.`,
  );
}

async function* meshesOf(file: StepFile, elements: number[]): AsyncGenerator<MeshBatch> {
  const { meshModel } = await import('../geometry/mesh-model');
  const { nodeWorkers } = await import('../geometry/pool/workers.node');
  yield* meshModel(file, { elements, workers: nodeWorkers(file.bytes.length) });
}

/** The table of the elements that match a query. They are meshed only if a computed column needs it. */
export async function tabulate(
  file: StepFile,
  options: TableOptions & Pick<ExportOptions, 'where' | 'name'>,
): Promise<Table & { warnings: Warning[] }> {
  const elements = findElements(file, options.where);
  const ids = elements.map(({ id }) => id);
  const warnings: Warning[] = [];
  const measures = keysOf(options).some(isComputed)
    ? await measureElements(meshesOf(file, idsToMeasure(elements)), undefined, warnings)
    : undefined;
  const table = await buildTable([{ file, ids, measures, name: options.name }], options);
  return {
    ...table,
    warnings: [
      ...warnings,
      ...tableWarnings(
        table,
        options.columns.filter((key) => !DEFAULT_COLUMNS.includes(key)),
      ),
    ],
  };
}

async function exportTable(file: StepFile, format: SheetFormat, options: ExportOptions): Promise<Exported> {
  const table = await tabulate(file, {
    ...options,
    ...forExport({ ...options, columns: options.columns ?? DEFAULT_COLUMNS }),
  });
  const sheets = tableSheets(table, options.groupBy).slice(options.totals ? 1 : 0);
  return { bytes: await writeSheets(sheets, format), elements: table.rows.length, warnings: table.warnings };
}

async function exportGlb(file: StepFile, { where, name }: ExportOptions): Promise<Exported> {
  const { shownByDefault } = await import('../formats/glb/shown-by-default');
  const { writeGlb } = await import('../formats/glb/write-glb');
  const found = findElements(file, where);
  const shown = new Set(shownByDefault(found));
  const glb = await writeGlb([{ file, ids: [...shown], name, batches: meshesOf(file, [...shown]) }]);
  const dropped = found.filter(({ id }) => !shown.has(id)).length;
  const message = `Spaces and openings (${dropped}) are left out, as they would hide the rest. A query for them alone writes them.`;
  return dropped > 0 ? { ...glb, warnings: [...glb.warnings, { code: 'left-out', message }] } : glb;
}

async function exportIfc(file: StepFile, path: string, { where }: ExportOptions): Promise<Exported> {
  const ids = findElements(file, where).map(({ id }) => id);
  const bytes = await saveModel(file, { ...saveOptionsFor(path), only: where?.trim() ? ids : undefined });
  return { bytes, elements: ids.length, warnings: [] };
}

/** A misspelt key would give an empty file or, after `!=`, a full one, without a word. */
async function checkKeys(file: StepFile, { where = '', sort }: ExportOptions): Promise<Warning[]> {
  const keys = comparisonsOf(parseQuery(where)).map(({ key }) => key);
  if (sort && !LABELLED_KEYS.includes(sort.key.toLowerCase())) keys.push(sort.key);
  const messages = (await unknownKeys([file], keys)).map((key) => `${unknownKeyMessage(key)}.`);
  if (where.trim() && findElements(file, where).length === 0) {
    const message = ['No element matches the query, so nothing was written.', ...messages].join(' ');
    throw new LintelError('nothing-to-export', message);
  }
  return messages.map((message) => ({ code: 'unknown-key', message }));
}

/** A model, or the part that matches a query, in the format that the ending of `path` names. Nothing is written. */
export async function exportModel(file: StepFile, path: string, options: ExportOptions = {}): Promise<Exported> {
  const format = exportFormatOf(path);
  const isTable = format === 'csv' || format === 'xlsx';
  if (!isTable && (options.columns ?? options.groupBy ?? options.sort ?? options.totals))
    throw new LintelError('usage', `Columns, groups, sorting and totals are for .csv and .xlsx, not for .${format}.`);
  const doubts = await checkKeys(file, options);
  const exported = isTable
    ? await exportTable(file, format, options)
    : await (format === 'glb' ? exportGlb(file, options) : exportIfc(file, path, options));
  return { ...exported, warnings: [...doubts, ...exported.warnings] };
}
