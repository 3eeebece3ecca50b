// Writes the lists that the normative rules need. It keeps names, classes, data types and factors, and no prose.
// Usage: npx tsx scripts/generate-normative-lists.ts FOLDER-WITH-THE-RULES-TABLES
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { NameLists } from '../src/check/normative/lists/names';
import type { SetDefinition } from '../src/check/normative/lists/set-definitions';
import type { StandardProperty, StandardPropertyKind } from '../src/schema/standard-sets';

const credit = "Facts from the tables of buildingSMART International's normative rules (MIT licence)";
const FOLDERS = { IFC2X3: 'IFC2X3', IFC4: 'IFC4', IFC4X3_ADD2: 'IFC4X3' };
const PREFIXES: Record<string, number> = { '': 1, MILLI: 1e-3, KILO: 1e3 };

/** No cell of these tables holds a line break. */
function rowsOf(name: string): string[][] {
  const path = join(process.argv[2], `${name}.csv`);
  const lines = existsSync(path) ? readFileSync(path, 'utf8').trim().split(/\r?\n/) : [];
  return lines.map((line) =>
    [...`,${line}`.matchAll(/,(?:"((?:[^"]+|"")*)"|([^,]*))/g)].map(([, inQuotes, bare]) =>
      (inQuotes?.replaceAll('""', '"') ?? bare).trim(),
    ),
  );
}

const firstColumn = (name: string): string[] => rowsOf(name).map(([first]) => first);
const quotedWords = (text: string): string[] =>
  [...text.matchAll(/'([^']*)'|"([^"]*)"/g)].map(([, single, double]) => (single ?? double).trim());

/** The definitions are Python literals, two of them malformed, so each field is picked out by its key. */
function propertyOf(text: string): StandardProperty {
  const [name] = quotedWords(text);
  const className = /'property_type': '(\w+)'/.exec(text)?.[1] ?? 'IfcPropertyReferenceValue';
  if (className.startsWith('IfcQuantity')) return { name, kind: 'quantity', quantityClass: className };
  const kind = className.replace(/Ifc|Property|Value/g, '').toLowerCase() as StandardPropertyKind;
  if (kind === 'complex') return { name, kind };
  if (kind === 'enumerated') {
    const values = quotedWords(/'values': \[(.*?)\]/.exec(text)?.[1] ?? '');
    return { name, kind, values: values.length > 0 ? values : undefined };
  }
  const [dataType, definedType] = [...text.matchAll(/'instance': '? *(\w*)/g)].map(([, type]) => type || undefined);
  return { name, kind, dataType, definedType };
}

function setsOf(table: string): SetDefinition[] {
  const [headings, ...rows] = rowsOf(table);
  return rows.map((row) => {
    const cell = (heading: string): string => row[headings.indexOf(heading)] ?? '';
    // IFC2X3 gives the predefined type in a column of its own.
    const [, narrowed, kind] = /^(\w+)\.PredefinedType=(\w+)$/.exec(cell('applicable_type_value')) ?? [];
    return {
      name: row[0],
      appliesTo: quotedWords(cell('applicable_entities')).map((name) => (name === narrowed ? `${name}/${kind}` : name)),
      performance: cell('template_type') === 'PSET_PERFORMANCEDRIVEN' || undefined,
      occurrencesOnly: cell('template_type') === 'PSET_OCCURRENCEDRIVEN' || undefined,
      properties: cell('property_definitions')
        .split(/(?<!'complex_values': )\{'property_name':/)
        .slice(1)
        .map(propertyOf),
    };
  });
}

function write(name: string, text: string): void {
  writeFileSync(new URL(`../src/check/normative/lists/${name}.generated.json`, import.meta.url), `${text}\n`);
}

const names: NameLists = {
  credit,
  schemas: {},
  spatialWholes: {},
  stairParts: firstColumn('stair_CompositionTable').slice(1),
  units: rowsOf('valid_ConversionBasedUnits')
    .slice(1)
    .map(([name, type, factor, prefix, base]) => {
      return { name, type, size: Number(factor) * PREFIXES[prefix] * (base === 'GRAM' ? 1e-3 : 1) };
    }),
};
for (const [part, whole] of rowsOf('spatial_CompositionTable').slice(1)) (names.spatialWholes[part] ??= []).push(whole);
for (const [schema, folder] of Object.entries(FOLDERS)) {
  const identifiers = firstColumn(`${folder}/valid_ShapeRepresentationIdentifier`);
  names.schemas[schema] = {
    identifiers: identifiers.length > 0 ? identifiers : undefined,
    shapeTypes: firstColumn(`${folder}/valid_ShapeRepresentationType`),
    topologyTypes: firstColumn(`${folder}/valid_TopologyRepresentationType`),
    declarable: firstColumn(`${folder}/valid_ProjectDeclaration`),
  };
  const sets = ['pset', 'qto']
    .flatMap((kind) => setsOf(`${folder}/${kind}_definitions`))
    .map((set) => JSON.stringify(set));
  write(`${folder.toLowerCase()}-definitions`, `{"credit":${JSON.stringify(credit)},"sets":[\n${sets.join(',\n')}\n]}`);
}
write('names', JSON.stringify(names));
