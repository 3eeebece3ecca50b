import {
  CARDINALITIES,
  type Cardinality,
  type FacetKind,
  type Parameter,
  type IdsSection,
  type Setting,
} from './model';

interface FacetShape {
  /** Child elements, in the order of the XSD. */
  parameters: Parameter[];
  required: Parameter[];
  /** XML attributes allowed in both sections. */
  settings: Setting[];
  /** XML attributes that only a requirement may add. */
  requirementSettings: Setting[];
  cardinalities: readonly Cardinality[];
}

const LINKED: Setting[] = ['uri', 'cardinality', 'instructions'];

/** What ids.xsd says of each facet. The reader, the writer, the validation and the editor all follow it. */
export const FACET_SHAPES: Record<FacetKind, FacetShape> = {
  entity: {
    parameters: ['name', 'predefinedType'],
    required: ['name'],
    settings: [],
    requirementSettings: ['instructions'],
    cardinalities: ['required'],
  },
  partOf: {
    parameters: ['name', 'predefinedType'],
    required: ['name'],
    settings: ['relation'],
    requirementSettings: ['cardinality', 'instructions'],
    cardinalities: ['required', 'prohibited'],
  },
  classification: {
    parameters: ['value', 'system'],
    required: ['system'],
    settings: [],
    requirementSettings: LINKED,
    cardinalities: CARDINALITIES,
  },
  attribute: {
    parameters: ['name', 'value'],
    required: ['name'],
    settings: [],
    requirementSettings: ['cardinality', 'instructions'],
    cardinalities: CARDINALITIES,
  },
  property: {
    parameters: ['propertySet', 'baseName', 'value'],
    required: ['propertySet', 'baseName'],
    settings: ['dataType'],
    requirementSettings: LINKED,
    cardinalities: CARDINALITIES,
  },
  material: {
    parameters: ['value'],
    required: [],
    settings: [],
    requirementSettings: LINKED,
    cardinalities: CARDINALITIES,
  },
};

export function settingsOf(kind: FacetKind, section: IdsSection): Setting[] {
  const { settings, requirementSettings } = FACET_SHAPES[kind];
  return section === 'requirements' ? [...settings, ...requirementSettings] : settings;
}
