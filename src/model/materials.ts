import type { Entity } from '../step/entity';
import { perFile } from '../step/per-file';
import { linkTo, related, typeOf, uniqueEntities, type Link } from './elements';
import type { PropertySource } from './properties';
import { readAttributes, type PropertyReading } from './read-property';
import { defaultUnit, type Unit } from './units';

/** A layer, a profile, a constituent or a plain material. */
export interface MaterialPart {
  id: number;
  /** The part's own name and category; a plain material has them in `material`. */
  name?: string;
  category?: string;
  material?: Link & { category?: string };
  thickness?: number;
  thicknessUnit?: Unit;
  ventilated?: boolean;
  fraction?: number;
  profile?: Link;
}

export interface MaterialAssignment {
  id: number;
  kind: 'material' | 'layers' | 'profiles' | 'constituents' | 'list';
  /** The set's name. */
  name?: string;
  parts: MaterialPart[];
  /** How a layer or profile set is placed in the element. */
  usage: PropertyReading[];
  source: PropertySource;
}

const PART_LISTS = {
  layers: 'MaterialLayers',
  profiles: 'MaterialProfiles',
  constituents: 'MaterialConstituents',
  list: 'Materials',
} as const;

function readPart(part: Entity): MaterialPart {
  const isPlain = part.is('IfcMaterial');
  const material = isPlain ? part : part.ref('Material');
  const thickness = part.number('LayerThickness');
  const profile = part.ref('Profile');
  return {
    id: part.id,
    name: isPlain ? undefined : part.text('Name'),
    category: isPlain ? undefined : part.text('Category'),
    material: material && { ...linkTo(material), category: material.text('Category') },
    thickness,
    thicknessUnit: thickness === undefined ? undefined : defaultUnit(part.file, 'IfcLengthMeasure'),
    ventilated: part.boolean('IsVentilated'),
    fraction: part.number('Fraction'),
    profile: profile && linkTo(profile),
  };
}

function readAssignment(assigned: Entity, source: PropertySource): MaterialAssignment {
  const set = assigned.ref('ForLayerSet') ?? assigned.ref('ForProfileSet') ?? assigned;
  const usage = set === assigned ? [] : readAttributes(assigned, ['ForLayerSet', 'ForProfileSet']);
  const kind = (Object.keys(PART_LISTS) as (keyof typeof PART_LISTS)[]).find((key) =>
    set.definition?.attribute(PART_LISTS[key]),
  );
  if (!kind) return { id: set.id, kind: 'material', parts: [readPart(set)], usage, source };
  return {
    id: set.id,
    kind,
    name: linkTo(set).name ?? undefined,
    parts: set.refs(PART_LISTS[kind]).map(readPart),
    usage,
    source,
  };
}

const assignments = perFile(() => ({
  occurrence: new Map<number, MaterialAssignment>(),
  type: new Map<number, MaterialAssignment>(),
}));

/** Thousands of elements share a few materials. */
function sharedAssignment(assigned: Entity, source: PropertySource): MaterialAssignment {
  const known = assignments(assigned.file)[source];
  if (!known.has(assigned.id)) known.set(assigned.id, readAssignment(assigned, source));
  return known.get(assigned.id)!;
}

/** An entity's materials, or its type's if it has none. Results are shared between calls: do not change them. */
export function materialsOf(entity: Entity): MaterialAssignment[] {
  const read = (owner: Entity): MaterialAssignment[] =>
    uniqueEntities(related(owner, 'IfcRelAssociatesMaterial', 'RelatedObjects', 'RelatingMaterial')).map((assigned) =>
      sharedAssignment(assigned, owner.is('IfcTypeObject') ? 'type' : 'occurrence'),
    );
  const own = read(entity);
  const type = own.length === 0 && typeOf(entity);
  return type ? read(type) : own;
}

export function materialNamesOf(entity: Entity): string[] {
  return [
    ...new Set(materialsOf(entity).flatMap(({ parts }) => parts.flatMap(({ material }) => material?.name ?? []))),
  ];
}
