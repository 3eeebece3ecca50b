import type { Warning } from '../base/errors';
import type { Pace } from '../base/progress';
import { isComputed } from '../query/key-labels';
import { buildTable, keysOf } from '../query/table/build-table';
import { measureElements } from '../query/table/measure-elements';
import { idsToMeasure } from '../query/table/read-measure';
import { DEFAULT_COLUMNS, type Measure, type Table, type TableOptions, type TableSource } from '../query/table/table';
import { tableWarnings } from '../query/table/table-sheets';
import type { StepFile } from '../step/step-file';
import { idsOf, keyWarnings, selectInSteps, type Match, type Matches } from './elements';
import { attributed } from './info';
import { streamMeshes } from './measure';
import type { OpenModel } from './model';

export interface TableRequest extends Partial<TableOptions> {
  where?: string;
}

export interface TableResult extends Table {
  warnings: Warning[];
}

interface Measured {
  measures: Map<number, Measure>;
  warnings: Warning[];
}

/** Edits change no shape, so a model that can only be meshed whole is measured once. */
const measuredWhole = new WeakMap<StepFile, Measured>();

async function measureMatch({ model, elements }: Match, pace?: Pace): Promise<Measured> {
  const ids = idsToMeasure(elements);
  let measured = model.meshesAll ? measuredWhole.get(model.file) : undefined;
  if (!measured) {
    const warnings: Warning[] = [];
    measured = { measures: await measureElements(streamMeshes(model, ids, pace), pace, warnings), warnings };
    if (model.meshesAll) measuredWhole.set(model.file, measured);
  }
  const asked = new Set(ids);
  return { ...measured, warnings: measured.warnings.filter(({ id }) => id === undefined || asked.has(id)) };
}

/** What is needed to read these keys of the matches. They are meshed only if a computed key asks for it. */
export async function sourcesFor(
  matches: readonly Match[],
  keys: readonly string[],
  pace?: Pace,
): Promise<{ sources: TableSource[]; warnings: Warning[] }> {
  const models = matches.map(({ model }) => model);
  const sources: TableSource[] = [];
  let warnings: Warning[] = [];
  for (const [position, match] of matches.entries()) {
    const { file, name, number = position } = match.model;
    const measured = keys.some(isComputed) ? await measureMatch(match, pace) : undefined;
    sources.push({ file, name, model: number, ids: idsOf(match), measures: measured?.measures });
    warnings = warnings.concat(attributed(measured?.warnings ?? [], match.model, models));
  }
  return { sources, warnings };
}

/** The table of elements that are already chosen. */
export async function tabulateMatches(
  { matches, warnings }: Pick<Matches, 'matches' | 'warnings'>,
  options: TableOptions,
  pace?: Pace,
): Promise<TableResult> {
  const { columns, groupBy = [], sort } = options;
  const measured = await sourcesFor(matches, keysOf(options), pace);
  const table = await buildTable(measured.sources, options, pace);
  // A column that is shown has its own warning when it is empty.
  const unseen = [...groupBy, ...(sort ? [sort.key] : [])].filter((key) => !columns.includes(key));
  const chosen = columns.filter((key) => !DEFAULT_COLUMNS.includes(key));
  return {
    ...table,
    warnings: [...warnings, ...keyWarnings(matches, unseen), ...measured.warnings, ...tableWarnings(table, chosen)],
  };
}

/** One row for each element that matches, in one model or several, with groups and totals. */
export async function tabulate(models: readonly OpenModel[], request: TableRequest, pace?: Pace): Promise<TableResult> {
  const { where, columns = DEFAULT_COLUMNS, groupBy, sort } = request;
  return tabulateMatches(await selectInSteps(models, where, pace), { columns, groupBy, sort }, pace);
}
