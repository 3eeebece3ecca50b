import { LintelError } from '../../../base/errors';
import { parseXml, type XmlElement } from '../../../base/xml';
import { FACET_SHAPES, settingsOf } from './facet-shapes';
import { refuseIfBlocked, type IdsIssue } from './issues';
import {
  FACET_KINDS,
  IDS_NAMESPACE,
  INFO_FIELDS,
  SECTIONS,
  type Facet,
  type FacetKind,
  type IdsDocument,
  type IdsInfo,
  type InfoField,
  type Parameter,
  type IdsSection,
  type Specification,
} from './model';
import { readIdsValue } from './read-value';
import { checkIdsSize } from './size-limits';
import { XmlReading } from './xml-reading';

/** A document, with what only its file can tell. */
export interface IdsSource {
  document: IdsDocument;
  /** Breaches of the XSD's structure. */
  issues?: IdsIssue[];
  /** The line of each object in the document. */
  lines?: Map<object, number>;
  infoLines?: Partial<Record<InfoField, number>>;
}

function readFacet(reading: XmlReading, element: XmlElement, section: IdsSection): Facet {
  const kind = element.name as FacetKind;
  // Values outside an enumeration are kept as written, for the validation to name.
  const facet = { kind, ...reading.attributes(element, settingsOf(kind, section)) } as Facet;
  const holder = kind === 'partOf' ? reading.children(element, ['entity']).at(0) : element;
  if (holder && holder !== element) reading.attributes(holder);
  for (const child of holder ? reading.children(holder, FACET_SHAPES[kind].parameters) : []) {
    const value = readIdsValue(reading, child);
    if (value !== undefined) facet[child.name as Parameter] = value;
  }
  return reading.place(facet, element);
}

function readOccurs(reading: XmlReading, element: XmlElement): Pick<Specification, 'cardinality' | 'occurs'> {
  const { minOccurs: min, maxOccurs: max } = reading.attributes(element, ['minOccurs', 'maxOccurs']);
  const [least, most] = [min, max].map((text = '1') => text.trim().replace(/^\+?0*(?=\d)/, ''));
  const cardinality = most === '0' ? 'prohibited' : least === '0' ? 'optional' : 'required';
  const isUsual = ['1 unbounded', '0 unbounded', '0 0'].includes(`${least} ${most}`);
  return isUsual ? { cardinality } : { cardinality, occurs: { min, max } };
}

function readSpecification(reading: XmlReading, element: XmlElement): Specification {
  const allowed = ['name', 'ifcVersion', 'identifier', 'description', 'instructions'] as const;
  const { name, ifcVersion = '', ...texts } = reading.attributes(element, allowed);
  if (name === undefined) reading.note('structure', element, '<specification> needs a "name" attribute.');
  const specification: Specification = {
    name: name ?? '',
    ifcVersions: ifcVersion.split(/\s+/).filter(Boolean),
    ...texts,
    cardinality: 'required',
    applicability: [],
    requirements: [],
  };
  for (const child of reading.children(element, SECTIONS)) {
    const section = child.name as IdsSection;
    if (section === 'applicability') Object.assign(specification, readOccurs(reading, child));
    else {
      const { description } = reading.attributes(child, ['description']);
      if (description !== undefined) specification.requirementsDescription = description;
    }
    specification[section] = reading
      .children(child, FACET_KINDS, { repeatable: FACET_KINDS, anyOrder: section === 'requirements' })
      .map((facet) => readFacet(reading, facet, section));
  }
  return reading.place(specification, element);
}

function parseRoot(source: Uint8Array | string): XmlElement {
  if (source.length === 0) throw new LintelError('empty-file', 'The IDS file is empty. Download or export it again.');
  const start = typeof source === 'string' ? source.slice(0, 64) : String.fromCharCode(...source.subarray(0, 64));
  if (start.includes('ISO-10303-21'))
    throw new LintelError('not-ids', 'This is an IFC model, where an IDS file is needed.');
  const root = parseXml(source);
  if (root.name === 'ids') return root;
  throw new LintelError('not-ids', `This is not an IDS file: its root element is <${root.name}>, not <ids>.`);
}

/** Reads as much as can be read. Throws `LintelError` only if the source is not XML, or not IDS at all. */
export function readIds(source: Uint8Array | string): Required<IdsSource> {
  const root = parseRoot(source);
  const reading = new XmlReading();
  if (root.namespace !== IDS_NAMESPACE)
    reading.note('structure', root, `<ids> must be in the namespace ${IDS_NAMESPACE}.`);
  reading.attributes(root);
  const info: IdsInfo = {};
  const infoLines: IdsSource['infoLines'] = {};
  const document: IdsDocument = { info, specifications: [] };
  for (const part of reading.children(root, ['info', 'specifications'])) {
    reading.attributes(part);
    if (part.name === 'info') {
      reading.lines.set(info, part.line);
      for (const field of reading.children(part, INFO_FIELDS)) {
        info[field.name as InfoField] = reading.text(field);
        infoLines[field.name as InfoField] = field.line;
      }
    } else {
      document.specifications = reading
        .children(part, ['specification'], { repeatable: ['specification'] })
        .map((child) => readSpecification(reading, child));
      reading.lines.set(document.specifications, part.line);
    }
  }
  return { document: reading.place(document, root), issues: reading.issues, lines: reading.lines, infoLines };
}

/** Reads a file to edit or check with. Throws `invalid-ids` rather than lose a part of it. */
export function openIds(source: Uint8Array | string): Required<IdsSource> {
  const read = readIds(source);
  checkIdsSize(read.document);
  refuseIfBlocked(read.issues, 'load');
  return read;
}
