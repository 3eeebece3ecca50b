import {
  constraintValues,
  type ConstraintKind,
  type Facet,
  type IdsValue,
  type PartOfRelation,
} from './document/model';

const MAX_LISTED = 8;
const MAX_QUOTED = 200;

const LIMIT_WORDS: Partial<Record<ConstraintKind, (limit: string) => string>> = {
  minInclusive: (limit) => `at least ${limit}`,
  minExclusive: (limit) => `more than ${limit}`,
  maxInclusive: (limit) => `at most ${limit}`,
  maxExclusive: (limit) => `less than ${limit}`,
  length: (limit) => `${limit} characters long`,
  minLength: (limit) => `at least ${limit} characters long`,
  maxLength: (limit) => `at most ${limit} characters long`,
};

export const RELATION_WORDS: Record<PartOfRelation, string> = {
  IFCRELAGGREGATES: 'aggregated in',
  IFCRELASSIGNSTOGROUP: 'grouped in',
  IFCRELCONTAINEDINSPATIALSTRUCTURE: 'contained in',
  IFCRELNESTS: 'nested in',
  'IFCRELVOIDSELEMENT IFCRELFILLSELEMENT': 'voiding or filling',
};

const MODALS = { required: 'Must', optional: 'May', prohibited: 'Must not' };

const shortened = (text: string): string => (text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text);

export function quotedValue(text: string): string {
  return `"${shortened(text)}"`;
}

/** `a, b or c`, cut short if there are many. */
export function listed(items: string[], conjunction: 'and' | 'or'): string {
  const unique = [...new Set(items)];
  const shown =
    unique.length > MAX_LISTED
      ? [...unique.slice(0, MAX_LISTED - 1), `${unique.length - MAX_LISTED + 1} more`]
      : unique;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

function describeValue(value: IdsValue | undefined, spell: (text: string) => string = quotedValue): string {
  if (value === undefined) return '…';
  if (typeof value === 'string') return spell(value);
  const patterns = listed(constraintValues(value, 'pattern').map(quotedValue), 'or');
  const parts = [
    listed(constraintValues(value, 'enumeration').map(spell), 'or'),
    patterns && `matching ${patterns}`,
    ...value.constraints.map(({ kind, value: limit }) => LIMIT_WORDS[kind]?.(limit)),
  ];
  return parts.filter(Boolean).join(' and ') || 'anything';
}

const describeName = (value: IdsValue | undefined): string => describeValue(value, shortened);

/** What a facet asks for, whatever its cardinality. */
export function describeFacet(facet: Facet): string {
  const value = facet.value === undefined ? '' : describeValue(facet.value);
  const equals = value && ` is ${value}`;
  const predefinedType =
    facet.predefinedType === undefined ? '' : ` of predefined type ${describeName(facet.predefinedType)}`;
  switch (facet.kind) {
    case 'entity':
      return `class ${describeName(facet.name)}${predefinedType}`;
    case 'partOf':
      return `${(facet.relation && RELATION_WORDS[facet.relation]) ?? 'part of'} ${describeName(facet.name)}${predefinedType}`;
    case 'classification':
      return `classification ${value && `${value} `}in ${describeValue(facet.system)}`;
    case 'attribute':
      return `attribute ${describeName(facet.name)}${equals}`;
    case 'material':
      return value ? `material ${value}` : 'a material';
    case 'property': {
      const dataType = facet.dataType ? ` (${facet.dataType})` : '';
      return `property ${describeName(facet.baseName)}${dataType} in ${describeName(facet.propertySet)}${equals}`;
    }
  }
}

/** An attribute or a property, which can be asked to exist or to have a value. */
function requireValue(subject: string, facet: Facet): string {
  const { cardinality = 'required' } = facet;
  if (facet.value === undefined) return `${MODALS[cardinality]} have the ${subject}`;
  const demand = `be ${describeValue(facet.value)}`.replace(/^be matching/, 'match');
  const modal = { required: ' must', optional: ', if present, must', prohibited: ' must not' }[cardinality];
  return `The ${subject}${modal} ${demand}`;
}

/** What a facet demands of an element, as a sentence that cannot be read as a fact about the element. */
export function describeRequirement(facet: Facet): string {
  const { kind, cardinality = 'required' } = facet;
  if (kind === 'attribute' || kind === 'property') {
    return requireValue(describeFacet({ ...facet, value: undefined }), facet);
  }
  const start = cardinality === 'optional' ? 'If it has any, it must' : MODALS[cardinality];
  const verb = { entity: 'be of', partOf: 'be', classification: 'have a', material: 'have' }[kind];
  return `${start} ${verb} ${describeFacet(facet)}`;
}
