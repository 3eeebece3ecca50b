import { decodeHTML } from 'entities/decode';
import { LintelError } from '../../base/errors';
import type { Exchange } from '../../check/views/model-view';
import { readExchanges } from '../../check/views/read-exchanges';
import { IfcDoc, isIfcDoc } from '../../step/ifcdoc';
import { openFile } from '../../step/open-file';
import type { StepFile } from '../../step/step-file';

/** Plain text by name: `IfcWall`, `IfcRoot.Name`, `Pset_WallCommon` or `Pset_WallCommon.IsExternal`. */
export type Descriptions = Map<string, string>;

export interface Documentation {
  descriptions: Descriptions;
  exchanges: Exchange[];
}

const MAX_CHARACTERS = 6000;

const IFCDOC_PAGES = /^DOC(ENTITY|DEFINED|ENUMERATION|SELECT|PROPERTYSET|QUANTITYSET|MODELVIEW|EXCHANGEDEFINITION)$/;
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

function ifcDocDescriptions(doc: IfcDoc): Descriptions {
  const descriptions: Descriptions = new Map();
  const describe = (prefix: string, id: number): void => {
    const [name, html] = doc.valuesOf(id);
    if (typeof name === 'string' && typeof html === 'string') add(descriptions, prefix + name, textOfHtml(html));
  };
  for (const page of doc.idsOf(IFCDOC_PAGES)) {
    describe('', page);
    for (const member of doc.linked(page, IFCDOC_MEMBERS)) describe(`${doc.nameOf(page)}.`, member);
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

/** The descriptions and exchanges in an IfcDoc file, or the descriptions in a library of property set templates. */
export async function readDocumentation(bytes: Uint8Array): Promise<Documentation> {
  const doc = isIfcDoc(bytes) ? new IfcDoc(bytes) : undefined;
  const descriptions = doc ? ifcDocDescriptions(doc) : templateDescriptions(await openFile(bytes));
  const exchanges = doc ? readExchanges(doc) : [];
  if (descriptions.size > 0 || exchanges.length > 0) return { descriptions, exchanges };
  throw new LintelError(
    'no-descriptions',
    'The file holds no descriptions. Choose an IfcDoc file (.ifcdoc) or an IFC file with property set templates.',
  );
}
