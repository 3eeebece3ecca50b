import type { Entity } from '../step/entity';
import { classInWords } from './class-words';
import { linkTo, related, typeOf, uniqueEntities, type Link } from './elements';
import { shapeEntitiesOf } from './layers';
import { materialsOf } from './materials';
import { attachedSets, readPropertySet } from './properties';
import { readAttributes, type PropertyReading } from './read-property';

/** Values that an entity has through something that it uses: a material, a profile, a load or a support. */
export interface ResourceProperties {
  resource: Link;
  /** The name of the set that holds them, or what they are. */
  name: string;
  properties: PropertyReading[];
}

/** Classes for which the swept outline is a cross-section. For a wall or a slab it is only the plan. */
const SECTION_CLASSES = ['IfcBeam', 'IfcColumn', 'IfcMember', 'IfcPile'];
const NOT_DIMENSIONS = ['ProfileType', 'ProfileName', 'Position'];

function setsOf(resource: Entity, sets = attachedSets(resource)): ResourceProperties[] {
  return sets.map((set) => {
    const { name, properties } = readPropertySet(set);
    return { resource: linkTo(resource), name, properties };
  });
}

function attributeSet(resource: Entity, name: string, skip: string[]): ResourceProperties[] {
  const properties = readAttributes(resource, skip);
  return properties.length > 0 ? [{ resource: linkTo(resource), name, properties }] : [];
}

/** The properties of an entity's materials, and of the layers and sets that hold them. */
export function materialPropertiesOf(entity: Entity): ResourceProperties[] {
  const ids = materialsOf(entity).flatMap(({ id, parts }) => [
    id,
    ...parts.flatMap((part) => [part.id, part.material?.id ?? []].flat()),
  ]);
  return entity.file.entities(new Set(ids)).flatMap((material) => setsOf(material));
}

function associated(entity: Entity, relationship: string, attribute: string): Entity[] {
  return [entity, typeOf(entity) ?? []]
    .flat()
    .flatMap((owner) => related(owner, relationship, 'RelatedObjects', attribute));
}

/** An entity's cross-sections: those that its materials or associations name, or else those that its shape sweeps. */
export function profilesOf(entity: Entity): Entity[] {
  const ids = materialsOf(entity).flatMap(({ parts }) => parts.flatMap(({ profile }) => profile?.id ?? []));
  const named = [
    ...entity.file.entities(ids),
    ...associated(entity, 'IfcRelAssociatesProfileDef', 'RelatingProfileDef'),
  ];
  if (named.length > 0) return uniqueEntities(named);
  const hasSection = SECTION_CLASSES.some((name) => entity.is(name));
  if (!hasSection && entity.file.idsOfClass('IfcProfileProperties').length === 0) return [];
  const swept = uniqueEntities(shapeEntitiesOf(entity).flatMap((item) => item.refs('SweptArea')));
  return hasSection ? swept : swept.filter((profile) => attachedSets(profile).length > 0);
}

/** The dimensions and the properties of an entity's profiles. */
export function profilePropertiesOf(entity: Entity): ResourceProperties[] {
  const profiles = profilesOf(entity);
  const attached = new Set(profiles.flatMap(attachedSets).map(({ id }) => id));
  // IFC2X3 can tie the properties to the element itself.
  const direct = associated(entity, 'IfcRelAssociatesProfileProperties', 'RelatingProfileProperties');
  return [
    ...profiles.flatMap((profile) => [
      ...(profile.is('IfcParameterizedProfileDef') ? attributeSet(profile, 'Profile dimensions', NOT_DIMENSIONS) : []),
      ...setsOf(profile),
    ]),
    ...direct
      .filter(({ id }) => !attached.has(id))
      .flatMap((set) => setsOf(set.ref('ProfileDefinition') ?? set, [set])),
  ];
}

/** The values of the loads on a structural item or in an action, and of a connection's support. */
export function structuralPropertiesOf(entity: Entity): ResourceProperties[] {
  const activities = related(
    entity,
    'IfcRelConnectsStructuralActivity',
    'RelatingElement',
    'RelatedStructuralActivity',
  );
  return [entity, ...activities].flatMap((owner) => {
    const applied = [...owner.refs('AppliedLoad'), ...owner.refs('AppliedCondition')];
    return applied
      .flatMap((each) => [each, ...each.refs('Values')])
      .flatMap((each) => attributeSet(each, classInWords(each.className), ['Name', 'Values']))
      .map((set) => (owner === entity ? set : { ...set, resource: linkTo(owner) }));
  });
}
