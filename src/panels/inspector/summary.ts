import { counted, predefinedTypeInWords } from '../../model/class-words';
import { linkTo, typeOf } from '../../model/elements';
import { hollowKindOf } from '../../model/hollow';
import type { Inspection } from '../../model/inspect';
import { readAttributes } from '../../model/read-property';
import type { Relation } from '../../model/relations';
import { profilesOf } from '../../model/resource-properties';
import { spatialTree } from '../../model/spatial-tree';
import { isSpatial, placesOf } from '../../model/structure';
import type { UnitSystem } from '../../model/unit-systems';
import type { Entity } from '../../step/entity';
import { classificationKey, levelText } from './association-sections';
import { layerBands, layeredMaterialsOf } from './layer-bar';
import { measureText } from './measure-text';
import { relationRow } from './relation-rows';
import { factRows, keyed, linkRow, section, type InspectorRow, type InspectorSection } from './sheet';
import { propertyRow } from './value-rows';
import { kindInWords, standardProperties } from './what-it-is';

/** The standard properties that people ask about first. An element has only those of its own class's sets. */
const MAIN_PROPERTIES = {
  IsExternal: 'External',
  LoadBearing: 'Load-bearing',
  FireRating: 'Fire rating',
  ThermalTransmittance: 'U-value',
  AcousticRating: 'Acoustic rating',
  FireExit: 'Fire exit',
  OccupancyType: 'Use',
  NumberOfRiser: 'Risers',
  RiserHeight: 'Riser height',
  TreadLength: 'Tread length',
  NominalDiameter: 'Diameter',
  NominalDiameterOrWidth: 'Diameter or width',
};

/** Stands for every class of space. */
const ROOM = 'room';

/** The relations that belong in a summary, for entities of a class, under the name that they have there. */
const MAIN_RELATIONS: [relation: string, className: string, label: string][] = [
  ['Bounds', 'IfcDoor', 'Rooms'],
  ['Bounds', 'IfcWindow', 'Rooms'],
  ['Part of', 'IfcElement', 'Part of'],
  ['Covers', 'IfcElement', 'Covers'],
  ['Joins', 'IfcElement', 'Joins'],
  ['Filled by', 'IfcElement', 'Doors, windows'],
  ['Systems', 'IfcProduct', 'System'],
  ['Zones', ROOM, 'Zone'],
  ['Connected to', 'IfcDistributionElement', 'Connected to'],
  ['Connected to', 'IfcPort', 'Connected to'],
  ['Occupants', 'IfcProduct', 'Occupants'],
  ['Occurrences', 'IfcTypeObject', 'Used by'],
  ['Members', 'IfcGroup', 'Members'],
];

const isRoom = (entity: Entity): boolean => hollowKindOf(entity) === 'space';
const isOf = (entity: Entity, className: string): boolean =>
  className === ROOM ? isRoom(entity) : entity.is(className);

const SAYS_NOTHING = ['NOTDEFINED', 'USERDEFINED', 'STANDARD'];
const NAMED_KINDS = 6;

function typeRows(entity: Entity): InspectorRow[] {
  const type = typeOf(entity);
  const predefined = [entity, type]
    .map((each) => each?.enum('PredefinedType'))
    .find((name) => name && name !== 'NOTDEFINED');
  const addsNothing =
    !predefined || SAYS_NOTHING.includes(predefined) || entity.className.toUpperCase().includes(predefined);
  return [
    ...(type ? [{ ...linkRow('Type', [linkTo(type)]), ...keyed('type', type.text('Name')) }] : []),
    ...(type ? [] : factRows({ Type: entity.text('ObjectType') }, keyed('ObjectType', entity.text('ObjectType')))),
    ...(addsNothing
      ? []
      : factRows({ Kind: predefinedTypeInWords(predefined, entity.className) }, keyed('PredefinedType', predefined))),
  ];
}

function placeRows(entity: Entity, relations: Relation[], system: UnitSystem): InspectorRow[] {
  const places = placesOf(entity);
  const storey = places.find((place) => place.is('IfcBuildingStorey'));
  const room = places.find(isRoom);
  const [host] = entity.file.entities(relations.find(({ name }) => name === 'Host')?.links.map(({ id }) => id) ?? []);
  const elevation =
    entity.is('IfcBuildingStorey') && readAttributes(entity, []).find(({ name }) => name === 'Elevation');
  return [
    ...(storey ? [{ ...linkRow('Storey', [linkTo(storey)]), ...keyed('storey', storey.text('Name')) }] : []),
    ...(room ? [{ ...linkRow(kindInWords(room), [linkTo(room)]), relation: 'Container' }] : []),
    ...(!storey && !room && places.length > 0 ? [linkRow(kindInWords(places[0]), [linkTo(places[0])])] : []),
    ...(host ? [{ ...linkRow(`In ${kindInWords(host).toLowerCase()}`, [linkTo(host)]), relation: 'Host' }] : []),
    ...(elevation ? [{ name: 'Elevation', ...measureText(elevation, system, true) }] : []),
  ];
}

/** What a place holds at any depth, or what an assembly is made of: "14 walls, 5 doors". */
function contentsRows(entity: Entity, relations: Relation[]): InspectorRow[] {
  const { children } = spatialTree(entity.file);
  const counts = new Map<string, number>();
  const reached = entity.file.entities(children.get(entity.id) ?? []);
  for (const each of reached) {
    if (isSpatial(each)) for (const inner of entity.file.entities(children.get(each.id) ?? [])) reached.push(inner);
    if (each.is('IfcFeatureElement') || !(each.is('IfcElement') || isSpatial(each))) continue;
    const kind = kindInWords(each);
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
  }
  const kinds = [...counts].sort((a, b) => b[1] - a[1]);
  const others = kinds.slice(NAMED_KINDS).reduce((sum, [, count]) => sum + count, 0);
  const named = kinds.slice(0, NAMED_KINDS).map(([kind, count]) => counted(count, kind));
  const text = [...named, ...(others > 0 ? [counted(others, 'other')] : [])].join(', ');
  const contained = isRoom(entity) ? relations.find(({ name }) => name === 'Contains') : undefined;
  if (contained) return [{ ...relationRow(contained), name: 'Contents', note: contained.count > 1 ? text : undefined }];
  return factRows({ [entity.is('IfcElement') ? 'Made of' : 'Contents']: text });
}

function materialRows(entity: Entity, system: UnitSystem): InspectorRow[] {
  const profiles = profilesOf(entity).filter((profile) => profile.text('ProfileName'));
  const rows = layeredMaterialsOf(entity).flatMap((assignment): InspectorRow[] => {
    const links = [
      ...new Map(assignment.parts.flatMap(({ material }) => (material ? [[material.id, material]] : []))).values(),
    ];
    const layers = assignment.parts.length > 1 ? layerBands(assignment, system) : undefined;
    if (layers)
      return [
        {
          name: 'Material',
          text: layers.map(({ name, thickness }) => `${name} ${thickness}`).join(', '),
          layers,
          key: 'material',
        },
      ];
    const only = links.length === 1 ? links[0].name : undefined;
    return links.length > 0 ? [{ ...linkRow('Material', links), ...keyed('material', only) }] : [];
  });
  return profiles.length > 0 ? [linkRow('Profile', profiles.map(linkTo)), ...rows] : rows;
}

function mainPropertyRows(entity: Entity, system: UnitSystem): InspectorRow[] {
  const properties = standardProperties(entity);
  return Object.entries(MAIN_PROPERTIES).flatMap(([wanted, label]) => {
    const property = properties.find(({ name }) => name === wanted);
    if (!property) return [];
    const { key, value } = propertyRow(property, system);
    const shown =
      typeof property.value === 'boolean'
        ? { text: property.value ? 'Yes' : 'No' }
        : measureText(property, system, true);
    return { name: label, ...shown, key, value, description: key };
  });
}

/** The answers to what people ask first about an element, a type or a place. */
export function summarySection(entity: Entity, inspection: Inspection, system: UnitSystem): InspectorSection {
  const { relations, classifications } = inspection;
  const rows = [
    ...typeRows(entity),
    ...placeRows(entity, relations, system),
    ...contentsRows(entity, relations),
    ...MAIN_RELATIONS.flatMap(([wanted, className, name]) =>
      relations
        .filter((each) => each.name === wanted && isOf(entity, className))
        .map((each) => ({ ...relationRow(each), name })),
    ),
    ...classifications.flatMap((each) =>
      factRows(
        { Classification: levelText(each) },
        { ...keyed(classificationKey(each), each.code ?? each.name), description: each.system?.name ?? undefined },
      ),
    ),
    ...mainPropertyRows(entity, system),
    ...materialRows(entity, system),
  ];
  return section('Summary', rows, { kind: 'summary' });
}
