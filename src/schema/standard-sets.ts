import type { EntityDefinition } from './entity-definition';
import type { SchemaName } from './load-schema';

export type StandardPropertyKind =
  'single' | 'enumerated' | 'bounded' | 'list' | 'table' | 'reference' | 'complex' | 'quantity';

export interface StandardProperty {
  name: string;
  kind: StandardPropertyKind;
  /** Such as `IfcLabel`. For a table, the type of its defining values; for a reference, a class. */
  dataType?: string;
  /** The type of a table's defined values. */
  definedType?: string;
  /** Such as `IfcQuantityArea`. */
  quantityClass?: string;
  /** What an enumerated property may hold. */
  values?: string[];
  /** The parts of a complex property. */
  properties?: StandardProperty[];
}

/** A `Pset_` or `Qto_` template of the standard. */
export interface StandardSet {
  name: string;
  /** Classes, some narrowed to a predefined type: `IfcWall`, `IfcSensor/HEATSENSOR`. */
  appliesTo: string[];
  /** It belongs on the IfcPerformanceHistory of such an object. */
  performance?: true;
  properties: StandardProperty[];
}

/** Look-ups in the standard sets of one schema. */
export class StandardSets {
  private readonly setsByName: Map<string, StandardSet>;

  constructor(readonly all: StandardSet[]) {
    this.setsByName = new Map(all.map((set) => [set.name, set]));
  }

  /** By exact name, as the standard's names are case-sensitive. */
  set(name: string): StandardSet | undefined {
    return this.setsByName.get(name);
  }

  property(setName: string, name: string): StandardProperty | undefined {
    return this.set(setName)?.properties.find((property) => property.name === name);
  }

  /** The sets for a class. Without `predefinedType`, those for each of its predefined types are included. */
  applicableTo(definition: EntityDefinition, predefinedType?: string): StandardSet[] {
    return this.all.filter((set) => setAppliesTo(set, definition, predefinedType));
  }
}

/** The templates often name only one of an occurrence class and its type class, and mean both. */
const withoutTypeSuffix = (className: string): string => className.replace(/(Type|Style)$/, '');

/** Where the names do not tell. The two styles are no element types in the schema, though they type elements. */
const OCCURRENCES_OF_TYPES: Record<string, string[]> = {
  IfcTypeObject: ['IfcObject'],
  IfcTypeProduct: ['IfcProduct'],
  IfcDoorStyle: ['IfcDoor', 'IfcBuildingElement', 'IfcElement'],
  IfcWindowStyle: ['IfcWindow', 'IfcBuildingElement', 'IfcElement'],
};

export function setAppliesTo(set: StandardSet, definition: EntityDefinition, predefinedType?: string): boolean {
  const classes = definition.lineage.flatMap((name) => OCCURRENCES_OF_TYPES[name] ?? withoutTypeSuffix(name));
  return set.appliesTo.some((target) => {
    const [className, narrowedTo] = target.split('/');
    const fitsType = !narrowedTo || !predefinedType || narrowedTo.toUpperCase() === predefinedType.toUpperCase();
    return fitsType && classes.includes(withoutTypeSuffix(className));
  });
}

const TABLES = {
  IFC2X3: () => import('./tables/ifc2x3-sets.generated.json?raw'),
  IFC4: () => import('./tables/ifc4-sets.generated.json?raw'),
  IFC4X3: () => import('./tables/ifc4x3-sets.generated.json?raw'),
};

const loaded = new Map<string, StandardSets>();

/** The sets published with a schema, or with the nearest one that has a table. */
export async function loadStandardSets(schema: SchemaName): Promise<StandardSets> {
  const name = schema.startsWith('IFC2') ? 'IFC2X3' : schema.startsWith('IFC4X3') ? 'IFC4X3' : 'IFC4';
  if (!loaded.has(name)) {
    const { default: text } = await TABLES[name]();
    loaded.set(name, new StandardSets(JSON.parse(text) as StandardSet[]));
  }
  return loaded.get(name)!;
}
