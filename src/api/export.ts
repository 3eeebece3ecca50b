import { LintelError, type Warning } from '../base/errors';
import type { Pace } from '../base/progress';
import type { SheetFormat } from '../base/sheet';
import { writeSheets } from '../formats/write-sheets';
import { DEFAULT_COLUMNS } from '../query/table/table';
import { forExport, tableSheets } from '../query/table/table-sheets';
import { checkDrawingRequest, type DrawingRequest } from './drawing-request';
import { selectForWriting } from './elements';
import type { OpenModel } from './model';
import { tabulateMatches, type TableRequest } from './table';

export const EXPORT_FORMATS = ['ifc', 'ifczip', 'glb', 'csv', 'xlsx', 'svg', 'dxf'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface ExportRequest extends TableRequest, DrawingRequest {
  format: ExportFormat;
  /** The model's name inside a zip, without its ending. */
  name?: string;
  /** Writes the groups' totals in place of the rows. */
  totals?: boolean;
}

export interface Exported {
  bytes: Uint8Array<ArrayBuffer>;
  elements: number;
  warnings: Warning[];
}

const endings = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(EXPORT_FORMATS.map((each) => `.${each}`));

/** The format and the name inside a zip that a path asks for. */
export function exportRequestFor(path: string): ExportRequest {
  const fileName = path.replace(/^.*[\\/]/s, '');
  const format = EXPORT_FORMATS.find((ending) => fileName.toLowerCase().endsWith(`.${ending}`));
  if (!format) throw new LintelError('usage', `The output must end in ${endings}, and ${fileName} does not.`);
  return { format, name: fileName.slice(0, -format.length - 1) || undefined };
}

async function exportTable(
  models: readonly OpenModel[],
  format: SheetFormat,
  { where, columns = DEFAULT_COLUMNS, groupBy, sort, totals }: ExportRequest,
  pace?: Pace,
): Promise<Exported> {
  const selected = await selectForWriting(models, where, pace);
  const table = await tabulateMatches(selected, forExport({ columns, groupBy, sort }), pace);
  const sheets = tableSheets(table, groupBy).slice(totals ? 1 : 0);
  const { bytes, warnings } = await writeSheets(sheets, format);
  return { bytes, elements: table.rows.length, warnings: [...table.warnings, ...warnings] };
}

/** Refuses a request that is wrong whatever the models, so that a front end can do so before it reads them. */
export function checkExportRequest(request: ExportRequest): void {
  const { format, columns, groupBy, sort, totals, storey, cutHeight, section, flip, scale } = request;
  if (!EXPORT_FORMATS.includes(format)) {
    throw new LintelError('usage', `The format must be one of ${endings}, without the dot, and not ${format}.`);
  }
  if (format !== 'csv' && format !== 'xlsx' && (columns ?? groupBy ?? sort ?? totals)) {
    throw new LintelError('usage', `Columns, groups, sorting and totals are for .csv and .xlsx, not for .${format}.`);
  }
  if (format === 'svg' || format === 'dxf') checkDrawingRequest(request);
  else if ((storey ?? cutHeight ?? section ?? flip ?? scale) !== undefined) {
    throw new LintelError('usage', `A storey, a section and a scale are for .svg and .dxf, not for .${format}.`);
  }
}

/** One model or several, or the part that matches a query, as the bytes of a file. */
export async function exportModels(
  models: readonly OpenModel[],
  request: ExportRequest,
  pace?: Pace,
): Promise<Exported> {
  checkExportRequest(request);
  const { format, name, where } = request;
  if (format === 'csv' || format === 'xlsx') return exportTable(models, format, request, pace);
  if (format === 'svg' || format === 'dxf') {
    const { exportMatchesAsDrawing } = await import('./export-drawing');
    return exportMatchesAsDrawing(await selectForWriting(models, where, pace), { ...request, format }, pace);
  }
  if (format === 'glb') {
    return (await import('./export-glb')).exportMatchesAsGlb(await selectForWriting(models, where, pace), pace);
  }
  if (models.length > 1) {
    throw new LintelError('usage', `An .${format} file holds one model. Combine several as .glb, .csv or .xlsx.`);
  }
  const { bytes, elements, warnings } = await (await import('./save')).save(models[0], { format, name, where }, pace);
  return { bytes, elements, warnings };
}
