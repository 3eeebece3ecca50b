import type { Warning } from '../base/errors';
import type { Header } from '../step/header';
import type { StepFile } from '../step/step-file';
import { classificationWarnings } from './classifications';
import { elementIds } from './elements';
import { frameWarnings } from './frame-warnings';
import { georeferenceOf, type Georeference } from './georeference';
import { spatialTree } from './spatial-tree';
import { projectUnits } from './units';

export interface FileInfo {
  /** As the header names it. */
  schema: string;
  application: string | null;
  project: string | null;
  header: Header;
  encoding: string;
  /** Symbols by kind: `length`, `area`, `planeangle` and so on. */
  units: Record<string, string>;
  georeference: Georeference;
  records: number;
  /** Elements by class, the commonest first. */
  counts: Record<string, number>;
  warnings: Warning[];
}

/** All that is amiss in a file's text and structure. Meshing adds its own. */
export function warningsOf(file: StepFile): Warning[] {
  return [...file.warnings, ...spatialTree(file).warnings, ...classificationWarnings(file), ...frameWarnings(file)];
}

function applicationOf(file: StepFile): string | null {
  const application = file.ofClass('IfcApplication')[0]?.text('ApplicationFullName');
  return application || file.header.originatingSystem || file.header.preprocessor || null;
}

export function fileInfo(file: StepFile): FileInfo {
  const counts = new Map<string, number>();
  for (const { className } of file.entities(elementIds(file))) counts.set(className, (counts.get(className) ?? 0) + 1);
  const units = [...projectUnits(file)].map(
    ([type, { symbol }]) => [type.replace(/UNIT$/, '').toLowerCase(), symbol] as const,
  );
  return {
    schema: file.header.schema || file.schema.name,
    application: applicationOf(file),
    project: file.ofClass('IfcProject')[0]?.text('Name') ?? null,
    header: file.header,
    encoding: file.encoding,
    units: Object.fromEntries(units),
    georeference: georeferenceOf(file),
    records: file.index.count,
    counts: Object.fromEntries([...counts].sort(([a, many], [b, more]) => more - many || a.localeCompare(b))),
    warnings: warningsOf(file),
  };
}
