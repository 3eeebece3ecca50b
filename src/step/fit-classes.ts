/** Files stray from the schema that they name. This finds, for each class, the layout that its records really have. */
import { chooseSchema, knownSchema, MAIN_SCHEMAS, neighbourSchemas } from '../schema/choose-schema';
import { EntityDefinition } from '../schema/entity-definition';
import { FORMER_COUNTS, REPLACED_ATTRIBUTES } from '../schema/former-layouts';
import { loadSchema, type SchemaName } from '../schema/load-schema';
import type { Schema } from '../schema/schema';
import { capWarnings, type Warning } from '../base/errors';
import { fitsLayout } from './fits-layout';
import { asciiText } from './lexical';
import { lineOf } from './lines';
import { UNCOUNTED, type RecordIndex } from './record-index';
import type { StepFile } from './step-file';
import { Ref } from './values';

/** The records of one class that list the same number of values. */
interface Group {
  keyword: number;
  valueCount: number;
  rows: number[];
}

const ROWS_TO_EXAMINE = 50;

/** The table for the declared name, or else the one that the most records fit. */
export async function fitSchema(declared: string, index: RecordIndex): Promise<Schema> {
  const named = await loadSchema(chooseSchema(declared));
  if (knownSchema(declared)) return named;
  const misfitCount = (schema: Schema): number =>
    misfitGroups(
      index,
      index.keywords.map((keyword) => schema.entity(keyword)),
    ).reduce((sum, { rows }) => sum + rows.length, 0);
  const candidates = [named, ...(await Promise.all(MAIN_SCHEMAS.map(loadSchema)))];
  const counts = candidates.map(misfitCount);
  return candidates[counts.indexOf(Math.min(...counts))];
}

/** The records that do not have their class's number of values, or have no class. Larger groups come first. */
function misfitGroups({ count, classes, valueCounts }: RecordIndex, definitions: StepFile['definitions']): Group[] {
  const expected = Int16Array.from(definitions, (definition) => definition?.attributes.length ?? -1);
  const groups = new Map<number, Group>();
  for (let row = 0; row < count; row++) {
    const keyword = classes[row];
    const valueCount = valueCounts[row];
    if (valueCount === expected[keyword]) continue;
    const key = keyword * 256 + valueCount;
    if (!groups.has(key)) groups.set(key, { keyword, valueCount, rows: [] });
    groups.get(key)!.rows.push(row);
  }
  return [...groups.values()].sort((a, b) => b.rows.length - a.rows.length);
}

async function findInOtherSchemas(
  file: StepFile,
  keyword: number,
  valueCount?: number,
): Promise<{ from: SchemaName; definition: EntityDefinition } | undefined> {
  for (const from of neighbourSchemas(file.schema.name)) {
    const definition = (await loadSchema(from)).entity(file.index.keywords[keyword]);
    if (definition && (valueCount ?? definition.attributes.length) === definition.attributes.length)
      return { from, definition };
  }
  return undefined;
}

/** What the records of a class that no schema has look like: products, types, or neither. */
function likelySupertype(file: StepFile, { keyword, valueCount, rows }: Group): string | undefined {
  const records = rows.slice(0, ROWS_TO_EXAMINE).map((row) => file.valuesOf(file.index.ids[row]));
  const anyRefersTo = (position: number, className: string): boolean =>
    records.some(({ [position]: value }) => value instanceof Ref && file.entity(value.id)?.is(className));
  if (typeof records[0][0] !== 'string') return undefined;
  if (anyRefersTo(5, 'IfcObjectPlacement') || anyRefersTo(6, 'IfcProductRepresentation')) {
    return valueCount >= 8 ? 'IfcElement' : 'IfcProduct';
  }
  return valueCount >= 8 && /(?:TYPE|STYLE)$/.test(file.index.keywords[keyword]) ? 'IfcTypeProduct' : undefined;
}

/** Gives a class that the schema lacks a definition, if one can be found, and says what was done. */
async function adoptClass(file: StepFile, group: Group): Promise<string> {
  const { keyword, valueCount } = group;
  const name = file.index.keywords[keyword];
  const other = (await findInOtherSchemas(file, keyword, valueCount)) ?? (await findInOtherSchemas(file, keyword));
  if (other) {
    file.definitions[keyword] = other.definition;
    return `${other.definition.name} is not a class of ${file.schema.name}. It was read as in ${other.from}.`;
  }
  const supertype = likelySupertype(file, group);
  if (!supertype) return `${name} is not a class of any IFC schema. Its records show only in the raw view.`;
  file.definitions[keyword] = new EntityDefinition(name, {}, file.schema.entity(supertype));
  return `${name} is not a class of any IFC schema. It was read as a kind of ${supertype}.`;
}

function hasFittingRecord({ index, definitions }: StepFile, keyword: number): boolean {
  const expected = definitions[keyword]!.attributes.length;
  for (let row = 0; row < index.count; row++) {
    if (index.classes[row] === keyword && index.valueCounts[row] === expected) return true;
  }
  return false;
}

/** Reads a group by another release's layout if one fits. Gives what to tell the user, unless no value is in doubt. */
async function adoptLayout(file: StepFile, { keyword, valueCount, rows }: Group): Promise<string | undefined> {
  const own = file.definitions[keyword]!;
  if (FORMER_COUNTS[own.name] === valueCount) return undefined;
  const other = await findInOtherSchemas(file, keyword, valueCount);
  if (other?.definition.attributes.every(({ name }, at) => own.attributes[at]?.name === name)) return undefined;

  const subject = rows.length === 1 ? `One ${own.name} record has` : `${rows.length} ${own.name} records have`;
  const finding = `${subject} ${valueCount} values where the class has ${own.attributes.length} attributes.`;
  const values = file.valuesOf(file.index.ids[rows[0]]);
  // The count may agree by chance, so the kinds of the values must agree too.
  const fits =
    other && !hasFittingRecord(file, keyword) && fitsLayout(values, other.definition, await loadSchema(other.from));
  if (!fits) return `${finding} Values may be missing or under the wrong name.`;
  file.definitions[keyword] = own.withAttributes(other.definition.attributes);
  return `${finding} The layout of ${other.from} fits, and was used.`;
}

function restoreReplacedAttributes({ bytes, index, definitions }: StepFile): void {
  definitions.forEach((definition, keyword) => {
    const replaced = definition && REPLACED_ATTRIBUTES[definition.name];
    if (!replaced || definition.attributes.at(-1)?.name !== replaced.now) return;
    for (let row = 0; row < index.count; row++) {
      if (index.classes[row] !== keyword || index.valueCounts[row] !== definition.attributes.length) continue;
      if (!replaced.recordEnd.test(asciiText(bytes, index.ends[row] - 16, index.ends[row]))) continue;
      const { attributes } = definition;
      definitions[keyword] = definition.withAttributes(
        attributes.with(-1, { ...attributes.at(-1)!, name: replaced.former }),
      );
      return;
    }
  });
}

/** Adjusts `file.definitions` to the records. `file.schema` stays as published, for the validator. */
export async function fitClasses(file: StepFile): Promise<Warning[]> {
  const { index, definitions } = file;
  const unknown: Warning[] = [];
  const miscounted: Warning[] = [];
  const adopted = new Set<number>();
  const warning = (code: string, { rows: [row] }: Group, text: string): Warning => {
    const [id, line] = [index.ids[row], lineOf(file, index.starts[row])];
    return { code, message: `${text} See #${id} on line ${line}.`, id, line };
  };
  for (const group of misfitGroups(index, definitions)) {
    if (!definitions[group.keyword] && !adopted.has(group.keyword)) {
      adopted.add(group.keyword);
      unknown.push(warning('unknown-class', group, await adoptClass(file, group)));
    }
    const definition = definitions[group.keyword];
    const isInvented = definition?.name === index.keywords[group.keyword];
    if (!definition || isInvented || [UNCOUNTED, definition.attributes.length].includes(group.valueCount)) continue;
    const text = await adoptLayout(file, group);
    if (text) miscounted.push(warning('attribute-count', group, text));
  }
  restoreReplacedAttributes(file);
  return [unknown, miscounted].flatMap((warnings) => capWarnings(warnings, (same) => same));
}
