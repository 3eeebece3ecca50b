/** An IDS 1.0 document as plain data. It can hold an unfinished or faulty draft: `validateIds` judges it. */

export const IDS_NAMESPACE = 'http://standards.buildingsmart.org/IDS';
export const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';

export const IFC_VERSIONS = ['IFC2X3', 'IFC4', 'IFC4X3_ADD2'] as const;
export const CARDINALITIES = ['required', 'optional', 'prohibited'] as const;
export const SECTIONS = ['applicability', 'requirements'] as const;
export const RELATIONS = [
  'IFCRELAGGREGATES',
  'IFCRELASSIGNSTOGROUP',
  'IFCRELCONTAINEDINSPATIALSTRUCTURE',
  'IFCRELNESTS',
  'IFCRELVOIDSELEMENT IFCRELFILLSELEMENT',
] as const;

/** In the order that the XSD demands. */
export const INFO_FIELDS = [
  'title',
  'copyright',
  'version',
  'description',
  'author',
  'date',
  'purpose',
  'milestone',
] as const;
/** In the order that the XSD demands of an applicability. */
export const FACET_KINDS = ['entity', 'partOf', 'classification', 'attribute', 'property', 'material'] as const;

export const IDS_BASES = ['string', 'boolean', 'integer', 'double', 'date', 'dateTime', 'time', 'duration', 'anyURI'];
export const BOUNDS = ['minInclusive', 'minExclusive', 'maxInclusive', 'maxExclusive'] as const;
export const LENGTHS = ['length', 'minLength', 'maxLength'] as const;
/** XSD allows these, and IDS gives them no meaning. */
export const IGNORED_CONSTRAINTS = ['totalDigits', 'fractionDigits', 'whiteSpace'] as const;
export const CONSTRAINT_KINDS = ['enumeration', 'pattern', ...BOUNDS, ...LENGTHS, ...IGNORED_CONSTRAINTS] as const;

export type IfcVersion = (typeof IFC_VERSIONS)[number];
export type Cardinality = (typeof CARDINALITIES)[number];
export type IdsSection = (typeof SECTIONS)[number];
export type PartOfRelation = (typeof RELATIONS)[number];
export type InfoField = (typeof INFO_FIELDS)[number];
export type FacetKind = (typeof FACET_KINDS)[number];
export type ConstraintKind = (typeof CONSTRAINT_KINDS)[number];

/** Free XML, as inside an `xs:annotation`. */
export interface Markup {
  name: string;
  namespace: string;
  attributes: [name: string, value: string][];
  content: (Markup | string)[];
}

interface Commented {
  /** XML comments in or just before it. */
  comments?: string[];
}

interface Annotated {
  annotation?: Markup;
  /** The XSD's own `id` and `fixed`, which only a round trip needs. */
  attributes?: [name: string, value: string][];
}

export interface Constraint extends Annotated, Commented {
  kind: ConstraintKind;
  value: string;
}

/** A value must fit one of the enumerations, one of the patterns, and every other constraint. */
export interface Restriction extends Annotated {
  /** An XSD type without its prefix: `string`, `double`, `date`. */
  base?: string;
  constraints: Constraint[];
}

export type IdsValue = string | Restriction;

export type Parameter = 'name' | 'predefinedType' | 'system' | 'propertySet' | 'baseName' | 'value';
export type Setting = 'dataType' | 'relation' | 'uri' | 'cardinality' | 'instructions';

/** `FACET_SHAPES` says which fields each kind has. The `name` and `predefinedType` of a partOf are the whole's. */
export interface Facet extends Partial<Record<Parameter, IdsValue>>, Commented {
  kind: FacetKind;
  dataType?: string;
  relation?: PartOfRelation;
  uri?: string;
  /** Required, if left out. */
  cardinality?: Cardinality;
  instructions?: string;
}

export interface Specification extends Commented {
  name: string;
  ifcVersions: string[];
  identifier?: string;
  description?: string;
  instructions?: string;
  /** Whether the model must, may or must not hold applicable elements. */
  cardinality: Cardinality;
  /** `minOccurs` and `maxOccurs` as written, where they spell none of the three cardinalities. */
  occurs?: { min?: string; max?: string };
  applicability: Facet[];
  requirements: Facet[];
  requirementsDescription?: string;
}

export type IdsInfo = Partial<Record<InfoField, string>>;

export interface IdsDocument extends Commented {
  info: IdsInfo;
  specifications: Specification[];
}

export function isOneOf<T extends string>(options: readonly T[], text: string | undefined): text is T {
  return options.includes(text as T);
}

/** The values of a restriction's constraints of one kind. */
export function constraintValues({ constraints }: Restriction, kind: ConstraintKind): string[] {
  return constraints.filter((constraint) => constraint.kind === kind).map(({ value }) => value);
}

/** The texts that a value spells out: itself, or its enumeration. */
export function literalsOf(value: IdsValue | undefined): string[] {
  if (value === undefined) return [];
  return typeof value === 'string' ? [value] : constraintValues(value, 'enumeration');
}

export function newSpecification(name: string, ifcVersions: readonly string[] = IFC_VERSIONS): Specification {
  return { name, ifcVersions: [...ifcVersions], cardinality: 'required', applicability: [], requirements: [] };
}

/** The IDS version that stands for a schema: a release candidate counts as its release. */
export function ifcVersionOf(schema: string): IfcVersion {
  return schema.startsWith('IFC2') ? 'IFC2X3' : schema.startsWith('IFC4X3') ? 'IFC4X3_ADD2' : 'IFC4';
}
