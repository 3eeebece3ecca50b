import { escapeXml } from '../../../base/escape-xml';
import { FACET_SHAPES, settingsOf } from './facet-shapes';
import {
  FACET_KINDS,
  IDS_NAMESPACE,
  INFO_FIELDS,
  XSD_NAMESPACE,
  type Facet,
  type IdsDocument,
  type IdsInfo,
  type IdsValue,
  type Markup,
  type IdsSection,
  type Specification,
} from './model';

type Attributes = [name: string, value: string | undefined][];

const OCCURS = {
  required: { min: '1', max: 'unbounded' },
  optional: { min: '0', max: 'unbounded' },
  prohibited: { min: '0', max: '0' },
};

const ROOT_ATTRIBUTES: Attributes = [
  ['xmlns', IDS_NAMESPACE],
  ['xmlns:xs', XSD_NAMESPACE],
  ['xmlns:xsi', `${XSD_NAMESPACE}-instance`],
  ['xsi:schemaLocation', `${IDS_NAMESPACE} ${IDS_NAMESPACE}/1.0/ids.xsd`],
];

/** Tabs and line ends need escaping only in attributes. */
const escapeText = (text: string): string => escapeXml(text).replaceAll('&#10;', '\n').replaceAll('&#9;', '\t');

function tag(name: string, attributes: Attributes): string {
  return name + attributes.map(([key, value]) => (value === undefined ? '' : ` ${key}="${escapeXml(value)}"`)).join('');
}

function element(name: string, attributes: Attributes, lines: string[]): string[] {
  if (lines.length === 0) return [`<${tag(name, attributes)}/>`];
  return [`<${tag(name, attributes)}>`, ...lines.map((line) => `  ${line}`), `</${name}>`];
}

const textElement = (name: string, text: string): string => `<${name}>${escapeText(text)}</${name}>`;

function commentLines(comments: string[] = []): string[] {
  return comments.map((comment) => `<!--${comment.replace(/-(?=-|$)/g, '- ')}-->`);
}

function markupText({ name, namespace, attributes, content }: Markup, outerNamespace: string): string {
  const inner = namespace === XSD_NAMESPACE ? outerNamespace : namespace;
  const written = namespace === XSD_NAMESPACE ? `xs:${name}` : name;
  const parts = content.map((part) => (typeof part === 'string' ? escapeText(part) : markupText(part, inner)));
  return `<${tag(written, [['xmlns', inner === outerNamespace ? undefined : inner], ...attributes])}>${parts.join('')}</${written}>`;
}

const annotationLines = (annotation?: Markup): string[] => (annotation ? [markupText(annotation, IDS_NAMESPACE)] : []);

function valueLines(value: IdsValue): string[] {
  if (typeof value === 'string') return [textElement('simpleValue', value)];
  const constraints = value.constraints.flatMap(({ kind, value, attributes = [], annotation, comments }) => [
    ...commentLines(comments),
    ...element(`xs:${kind}`, [['value', value], ...attributes], annotationLines(annotation)),
  ]);
  const attributes: Attributes = [['base', value.base && `xs:${value.base}`], ...(value.attributes ?? [])];
  return element('xs:restriction', attributes, [...annotationLines(value.annotation), ...constraints]);
}

function facetLines(facet: Facet, section: IdsSection): string[] {
  const parameters = FACET_SHAPES[facet.kind].parameters.flatMap((parameter) => {
    const value = facet[parameter];
    return value === undefined ? [] : element(parameter, [], valueLines(value));
  });
  const settings: Attributes = settingsOf(facet.kind, section).map((setting) => [setting, facet[setting]]);
  const content = facet.kind === 'partOf' ? element('entity', [], parameters) : parameters;
  return [...commentLines(facet.comments), ...element(facet.kind, settings, content)];
}

function specificationLines(specification: Specification): string[] {
  const { min, max } = specification.occurs ?? OCCURS[specification.cardinality];
  const applicability = specification.applicability
    .toSorted((a, b) => FACET_KINDS.indexOf(a.kind) - FACET_KINDS.indexOf(b.kind))
    .flatMap((facet) => facetLines(facet, 'applicability'));
  const requirements = specification.requirements.flatMap((facet) => facetLines(facet, 'requirements'));
  const { requirementsDescription } = specification;
  const hasRequirements = requirements.length > 0 || requirementsDescription !== undefined;
  const attributes: Attributes = [
    ['name', specification.name],
    ['ifcVersion', specification.ifcVersions.join(' ')],
    ['identifier', specification.identifier],
    ['description', specification.description],
    ['instructions', specification.instructions],
  ];
  return [
    ...commentLines(specification.comments),
    ...element('specification', attributes, [
      ...element('applicability', Object.entries({ minOccurs: min, maxOccurs: max }), applicability),
      ...(hasRequirements ? element('requirements', [['description', requirementsDescription]], requirements) : []),
    ]),
  ];
}

/** The document as XML, finished or not. `exportIds` makes sure that it fits the XSD. */
export function writeIds({ info, specifications, comments }: IdsDocument): string {
  // A title is a must, and validators differ on white space around a date.
  const written: IdsInfo = { ...info, title: info.title ?? '', date: info.date?.trim() };
  const fields = INFO_FIELDS.flatMap((field) =>
    written[field] === undefined ? [] : textElement(field, written[field]),
  );
  const root = element('ids', ROOT_ATTRIBUTES, [
    ...element('info', [], fields),
    ...element('specifications', [], specifications.flatMap(specificationLines)),
  ]);
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...commentLines(comments), ...root, ''].join('\n');
}
