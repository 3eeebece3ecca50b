import type { EntityDefinition } from '../../../schema/entity-definition';
import type { Schema } from '../../../schema/schema';
import type { StandardSets } from '../../../schema/standard-sets';
import type { TypeReference } from '../../../schema/table';
import type { IssueCode, NoteIssue } from '../document/issues';
import { constraintValues, literalsOf, type Facet, type IdsValue } from '../document/model';
import { classesByIdsName, classesNamed } from '../facets/class-names';
import { valueTest } from '../match-value';
import { kindOfType } from '../value-kinds';
import { listed, quotedValue } from '../wording';
import { xsdBoolean, xsdDouble, xsdInteger } from '../xsd-values';

/** One of a specification's IFC versions. */
export interface Vocabulary {
  schema: Schema;
  sets: StandardSets;
  /** What the applicability selects in it: every class, if it has no entity facet. */
  classes: EntityDefinition[];
}

type Fault = [code: IssueCode, message: string];

const LITERALS = {
  real: { read: xsdDouble, expected: 'a number with a decimal point and no separators, such as 1234.5' },
  integer: { read: xsdInteger, expected: 'a whole number' },
  boolean: { read: xsdBoolean, expected: 'true or false, in lower case' },
};

function valueFaults(value: IdsValue | undefined, type: TypeReference, subject: string, schema: Schema): Fault[] {
  if (value === undefined) return [];
  const kind = kindOfType(schema, type);
  if (kind === 'other')
    return [['contradiction', `${subject} is an entity, a select or a list, whose value cannot be checked`]];
  if (kind === 'text') {
    const definition = typeof type === 'string' ? schema.type(type) : undefined;
    const strangers = literalsOf(value).filter(
      (text) => definition?.kind === 'enumeration' && !definition.values.includes(text),
    );
    return strangers.map((text) => ['doubtful', `${quotedValue(text)} is not a value of ${definition?.name}`]);
  }
  if (kind !== 'boolean' && typeof value !== 'string' && constraintValues(value, 'pattern').length > 0) {
    return [['contradiction', `${subject} is a number, and a pattern matches only text`]];
  }
  const { read, expected } = LITERALS[kind];
  const unreadable = literalsOf(value).filter((text) => read(text) === undefined);
  return unreadable.map((text) => ['contradiction', `${quotedValue(text)} cannot match: ${subject} needs ${expected}`]);
}

function classFaults({ name }: Facet, { schema }: Vocabulary): Fault[] {
  const known = classesByIdsName(schema);
  const literals = literalsOf(name);
  if (literals.length === 0)
    return classesNamed(name, schema).length > 0 ? [] : [['unknown-name', 'No class fits the restriction']];
  return literals.flatMap((text): Fault[] => {
    if (known.get(text)?.abstract) return [['doubtful', `${text} is abstract, and subclasses do not match it`]];
    if (known.has(text)) return [];
    const upper = text.trim().toUpperCase();
    return [
      [
        'unknown-name',
        known.has(upper)
          ? `The class ${quotedValue(text)} must be written ${upper}`
          : `There is no class ${quotedValue(text)}`,
      ],
    ];
  });
}

function attributeFaults({ name, value }: Facet, { schema, classes }: Vocabulary): Fault[] {
  if (classes.length === 0) return [];
  const isName = valueTest(name);
  const named = classes
    .flatMap((each) => (typeof name === 'string' ? (each.attribute(name) ?? []) : each.attributes))
    .filter((each) => !each.derived && isName(each.name));
  const unknown = literalsOf(name).filter((text) => !named.some((each) => each.name === text));
  if (unknown.length > 0)
    return unknown.map((text) => ['unknown-name', `No applicable class stores an attribute ${quotedValue(text)}`]);
  if (named.length === 0) return [['unknown-name', 'No attribute of the applicable classes fits the restriction']];
  const [first] = named;
  return named.every(({ type }) => type === first.type) ? valueFaults(value, first.type, first.name, schema) : [];
}

function propertyFaults({ propertySet, baseName, dataType, value }: Facet, { schema, sets }: Vocabulary): Fault[] {
  const faults: Fault[] = [];
  if (typeof propertySet === 'string' && typeof baseName === 'string' && sets.set(propertySet)) {
    const standard = sets.property(propertySet, baseName);
    const standardType = standard?.kind === 'single' ? standard.dataType?.toUpperCase() : undefined;
    if (!standard) faults.push(['doubtful', `The standard ${propertySet} has no ${quotedValue(baseName)}`]);
    else if (dataType && standardType && dataType !== standardType)
      faults.push(['doubtful', `The standard ${propertySet}.${baseName} is an ${standardType}`]);
  }
  if (!dataType) return faults;
  if (!schema.type(dataType)) return [...faults, ['unknown-name', `There is no data type ${quotedValue(dataType)}`]];
  return [...faults, ...valueFaults(value, dataType, dataType, schema)];
}

const FAULTS: Partial<Record<Facet['kind'], (facet: Facet, vocabulary: Vocabulary) => Fault[]>> = {
  entity: classFaults,
  partOf: classFaults,
  attribute: attributeFaults,
  property: propertyFaults,
};

/** Looks a facet's names and values up. What is wrong in only some of the versions is a warning. */
export function reviewNames(facet: Facet, vocabularies: Vocabulary[], note: NoteIssue): void {
  const found = new Map<string, { code: IssueCode; versions: string[] }>();
  for (const vocabulary of vocabularies) {
    for (const [message, code] of new Map(
      FAULTS[facet.kind]?.(facet, vocabulary).map(([code, message]) => [message, code]),
    )) {
      found.set(message, { code, versions: [...(found.get(message)?.versions ?? []), vocabulary.schema.name] });
    }
  }
  for (const [message, { code, versions }] of found) {
    note(versions.length === vocabularies.length ? code : 'doubtful', `${message} (${listed(versions, 'and')}).`);
  }
}
