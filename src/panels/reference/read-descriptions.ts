import { decodeHTML } from 'entities/decode';
import { LintelError } from '../../base/errors';
import { readHeader } from '../../step/header';
import { openFile } from '../../step/open-file';
import { scanRecords, type Scan } from '../../step/scan-records';
import type { StepFile } from '../../step/step-file';
import { parseArguments } from '../../step/value-parser';
import { referencedIds, type Value } from '../../step/values';

/** Plain text by name: `IfcWall`, `IfcRoot.Name`, `Pset_WallCommon` or `Pset_WallCommon.IsExternal`. */
export type Descriptions = Map<string, string>;

export const MAX_SOURCE_BYTES = 128 * 2 ** 20;
const MAX_CHARACTERS = 6000;

const IFCDOC_PAGES = /^DOC(ENTITY|DEFINED|ENUMERATION|SELECT|PROPERTYSET|QUANTITYSET)$/;
const IFCDOC_MEMBERS = /^DOC(ATTRIBUTE|CONSTANT|PROPERTY|QUANTITY|WHERERULE|UNIQUERULE)$/;
const BLOCK_TAG = /<\/?(?:p|br|li|tr|div|h\d|blockquote|table|ul|ol)\b[^<>]*>/gi;

/** IfcDoc keeps its documentation as HTML. Only the words are taken, with a line for each paragraph. */
export function textOfHtml(html: string): string {
  const lines = html.replace(/\s+/g, ' ').split(BLOCK_TAG);
  return lines
    .map((line) => decodeHTML(line.replace(/<\/t[dh]>/gi, ' ').replace(/<[/!]?[a-z-][^<>]*>/gi, '')))
    .map((line) => line.replace(/\s+/g, ' ').trim())
    .filter(Boolean)
    .join('\n');
}

function add(descriptions: Descriptions, name: string, text: string): void {
  if (text) descriptions.set(name, text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)}…` : text);
}

/** IfcDoc forgets to double apostrophes, so one before a comma seems to end the text. The id that follows marks its true end. */
function ifcDocValues(record: Uint8Array): Value[] {
  const { values, fault } = parseArguments(record, 0, 'utf-8');
  const endedEarly = fault || (typeof values[2] === 'string' && !/^[\w$-]{22,36}$/.test(values[2]));
  const parts = endedEarly && /^([^']*'[^']*',')(.*?)(','[\w$-]{22,36}',.*)$/s.exec(new TextDecoder().decode(record));
  if (!parts) return values;
  const mended = parts[1] + parts[2].replace(/''?/g, "''") + parts[3];
  return parseArguments(new TextEncoder().encode(mended), 0, 'utf-8').values;
}

/** Each documented object of an IfcDoc file starts with its name and its documentation. */
function ifcDocDescriptions(bytes: Uint8Array, { index }: Scan): Descriptions {
  const descriptions: Descriptions = new Map();
  const valuesAt = (row: number, classes: RegExp): Value[] =>
    row >= 0 && classes.test(index.keywords[index.classes[row]])
      ? ifcDocValues(bytes.subarray(index.starts[row], index.ends[row]))
      : [];
  const describe = (prefix: string, [name, html]: Value[]): void => {
    if (typeof name === 'string' && typeof html === 'string') add(descriptions, prefix + name, textOfHtml(html));
  };
  for (let row = 0; row < index.count; row++) {
    const page = valuesAt(row, IFCDOC_PAGES);
    if (typeof page[0] !== 'string') continue;
    describe('', page);
    for (const id of referencedIds(page)) describe(`${page[0]}.`, valuesAt(index.rowOf(id), IFCDOC_MEMBERS));
  }
  return descriptions;
}

export function templateDescriptions(file: StepFile): Descriptions {
  const descriptions: Descriptions = new Map();
  for (const set of file.ofClass('IfcPropertySetTemplate')) {
    const name = set.text('Name');
    if (!name) continue;
    add(descriptions, name, set.text('Description')?.trim() ?? '');
    for (const property of set.refs('HasPropertyTemplates')) {
      add(descriptions, `${name}.${property.text('Name')}`, property.text('Description')?.trim() ?? '');
    }
  }
  return descriptions;
}

/** The descriptions in an IfcDoc file or a library of property set templates. */
export async function readDescriptions(bytes: Uint8Array): Promise<Descriptions> {
  const head = bytes.subarray(0, 2 ** 14);
  const isIfcDoc = /^IFCDOC/i.test(readHeader(head, scanRecords(head), 'utf-8').schema);
  const descriptions = isIfcDoc
    ? ifcDocDescriptions(bytes, scanRecords(bytes))
    : templateDescriptions(await openFile(bytes));
  if (descriptions.size > 0) return descriptions;
  throw new LintelError(
    'no-descriptions',
    'The file holds no descriptions. Choose an IfcDoc file (.ifcdoc) or an IFC file with property set templates.',
  );
}
