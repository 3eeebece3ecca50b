import type { XmlElement } from '../../../base/xml';
import {
  CONSTRAINT_KINDS,
  XSD_NAMESPACE,
  type Constraint,
  type ConstraintKind,
  type IdsValue,
  type Markup,
  type Restriction,
} from './model';
import type { XmlReading } from './xml-reading';

const IN_XSD = { namespace: XSD_NAMESPACE };

function readMarkup(reading: XmlReading, element: XmlElement): Markup {
  const content: Markup['content'] = [];
  let textStart = 0;
  for (const child of element.children) {
    content.push(element.text.slice(textStart, child.textOffset), readMarkup(reading, child));
    textStart = child.textOffset;
  }
  content.push(element.text.slice(textStart));
  // The namespace behind any other prefix is not kept, so such an attribute could not be written again.
  const known = [...element.attributes.keys()].filter((name) => /^(xml:)?[^:]+$/.test(name));
  return {
    name: element.name,
    namespace: element.namespace,
    attributes: Object.entries(reading.attributes(element, known)) as Markup['attributes'],
    content: content.filter((part) => part !== ''),
  };
}

function readAnnotation(reading: XmlReading, element: XmlElement): Markup {
  const parts = ['documentation', 'appinfo'];
  reading.children(element, parts, { ...IN_XSD, repeatable: parts, anyOrder: true });
  const markup = readMarkup(reading, element);
  return { ...markup, content: markup.content.filter((part) => typeof part !== 'string') };
}

function withAttributes<T extends Constraint | Restriction>(part: T, attributes: Record<string, string>): T {
  const entries = Object.entries(attributes);
  return entries.length > 0 ? { ...part, attributes: entries } : part;
}

function readConstraint(reading: XmlReading, element: XmlElement): Constraint {
  const kind = element.name as ConstraintKind;
  const canBeFixed = kind !== 'enumeration' && kind !== 'pattern';
  const { value, ...others } = reading.attributes(element, canBeFixed ? ['value', 'id', 'fixed'] : ['value', 'id']);
  if (value === undefined) reading.note('unreadable', element, `<${kind}> needs a "value" attribute.`);
  const constraint = withAttributes<Constraint>({ kind, value: value ?? '' }, others);
  const [annotation] = reading.children(element, ['annotation'], IN_XSD);
  if (annotation) constraint.annotation = readAnnotation(reading, annotation);
  return reading.place(constraint, element);
}

function readRestriction(reading: XmlReading, element: XmlElement): Restriction {
  const { base, ...others } = reading.attributes(element, ['base', 'id']);
  const restriction = withAttributes<Restriction>({ constraints: [] }, others);
  if (base !== undefined) restriction.base = base.trim().replace(/^.*:/, '');
  const rules = { ...IN_XSD, repeatable: CONSTRAINT_KINDS, anyOrder: true };
  for (const child of reading.children(element, ['annotation', ...CONSTRAINT_KINDS], rules)) {
    if (child.name !== 'annotation') restriction.constraints.push(readConstraint(reading, child));
    else {
      if (restriction.constraints.length > 0) reading.note('structure', child, '<annotation> must come first.');
      restriction.annotation = readAnnotation(reading, child);
    }
  }
  reading.lines.set(restriction, element.line);
  return restriction;
}

/** A facet's parameter: one simple value or one restriction. */
export function readIdsValue(reading: XmlReading, element: XmlElement): IdsValue | undefined {
  reading.attributes(element);
  const choices = reading.children(element, ['simpleValue', 'restriction'], { anyOrder: true });
  if (choices.length === 1) {
    return choices[0].name === 'simpleValue' ? reading.text(choices[0]) : readRestriction(reading, choices[0]);
  }
  const isExplained = choices.length === 0 && (element.children.length > 0 || element.text.trim() !== '');
  if (!isExplained)
    reading.note('unreadable', element, `<${element.name}> needs one <simpleValue> or one <xs:restriction>.`);
  return undefined;
}
