import { LintelError, type Warning } from '../../base/errors';
import { parseXml, type XmlElement } from '../../base/xml';
import { filterAdvice } from '../../query/value-filter';

const SOURCE_KINDS = ['property', 'layer', 'zone', 'assembly'] as const;
const ENTITY_KINDS = ['product', 'buildingstorey', 'space'] as const;
const VALUE_TYPES = ['real', 'integer', 'boolean', 'string'] as const;

export type SourceKind = (typeof SOURCE_KINDS)[number];
export type ValueType = (typeof VALUE_TYPES)[number];

/** An empty `name` or `value` passes everything. */
export interface Filter {
  kind: SourceKind;
  name: string;
  value: string;
}

/** What is left out is taken from the source. */
export type Output = { line: number; value?: string } & (
  | { kind: 'property'; name?: string; type?: ValueType }
  | { kind: 'product'; predefinedType?: string }
  | { kind: 'buildingstorey' | 'space' }
);

export interface MappingRule {
  line: number;
  from: Filter[];
  to: Output[];
}

export interface Rules {
  rules: MappingRule[];
  warnings: Warning[];
}

export function faultAt(line: number, reason: string): LintelError {
  return new LintelError('bad-rule', `The rule file has a fault at line ${line}: ${reason.replace(/\.$/, '')}.`);
}

function oneOf<T extends string>(allowed: readonly T[], given: string, line: number, subject: string): T {
  const found = allowed.find((word) => word === given.toLowerCase());
  if (!found) throw faultAt(line, `${subject} is "${given}", and must be one of: ${allowed.join(', ')}`);
  return found;
}

/** The attributes that are not blank, by lower-case name. Others than those `known` get a warning. */
function attributesOf(
  { name, attributes, line }: XmlElement,
  known: string[],
  warnings: Warning[],
): Partial<Record<string, string>> {
  const entries = [...attributes].map(([key, value]) => [key.toLowerCase(), value.trim() || undefined] as const);
  for (const [key] of entries.filter(([own]) => !known.includes(own))) {
    warnings.push({
      code: 'mapping',
      line,
      message: `Line ${line}: <${name}> has no attribute "${key}", so it is ignored.`,
    });
  }
  return Object.fromEntries(entries);
}

function readFilter(element: XmlElement, warnings: Warning[]): Filter {
  const kind = oneOf(SOURCE_KINDS, element.name, element.line, 'the tag in <from>');
  const { name = '', value = '' } = attributesOf(element, ['name', 'value'], warnings);
  const { line } = element;
  const advice = filterAdvice(value);
  if (advice)
    warnings.push({ code: 'mapping', line, message: `Line ${line}: the filter matches no number. ${advice}.` });
  return { kind, name, value };
}

function readOutput(element: XmlElement, warnings: Warning[]): Output {
  const { line } = element;
  const tag = oneOf(['property', 'entity'], element.name, line, 'the tag in <to>');
  const { name, value, type, predefinedtype } = attributesOf(
    element,
    ['name', 'value', 'type', 'predefinedtype'],
    warnings,
  );
  if (tag === 'property') {
    if (
      name
        ?.split('\\')
        .slice(0, -1)
        .some((part) => !part.trim())
    )
      throw faultAt(line, `the name "${name}" has an empty part`);
    return { kind: tag, line, name, value, type: type ? oneOf(VALUE_TYPES, type, line, 'the type') : undefined };
  }
  const kind = oneOf(ENTITY_KINDS, name ?? '', line, 'the name of <entity>');
  return kind === 'product' ? { kind, line, value, predefinedType: predefinedtype ?? type } : { kind, line, value };
}

function readRule({ children, line }: XmlElement, warnings: Warning[]): MappingRule {
  const sections = (name: string): XmlElement[] =>
    children.filter((child) => oneOf(['from', 'to'], child.name, child.line, 'the tag in <item>') === name);
  const from = sections('from').flatMap((section) => section.children.map((child) => readFilter(child, warnings)));
  if (from.length === 0) throw faultAt(line, 'the rule has no filter in <from>');
  if (sections('to').length === 0) throw faultAt(line, 'the rule has no <to>');
  const to = sections('to').flatMap((section) => section.children.map((child) => readOutput(child, warnings)));
  return { line, from, to };
}

const itemsIn = (element: XmlElement): XmlElement[] =>
  element.name.toLowerCase() === 'item' ? [element] : element.children.flatMap(itemsIn);

/** Reads a rule file in the style of KOMPAS-3D, whatever its root element, namespace and encoding. */
export function parseRules(source: Uint8Array | string): Rules {
  if (source.length === 0) throw new LintelError('empty-file', 'The rule file is empty.');
  const root = parseXml(source);
  const warnings: Warning[] = [];
  const rules = itemsIn(root).map((item) => readRule(item, warnings));
  if (rules.length === 0)
    throw faultAt(root.line, `<${root.name}> holds no <item>, so this is not a file of mapping rules`);
  return { rules, warnings };
}
