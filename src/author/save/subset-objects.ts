import { groupsOf, related, typeOf } from '../../model/elements';
import { hostOf, isSpatial, partsOf, placesOf, wholeOf } from '../../model/structure';
import type { Entity } from '../../step/entity';
import type { StepFile } from '../../step/step-file';
import { referencedIds } from '../../step/values';

export interface SubsetObjects {
  /** The chosen elements, their parts, and the openings and projections that shape them. */
  chosen: Set<number>;
  /** Those, and what they need: the project, the places around them, their types and their groups. */
  kept: Set<number>;
}

function constituentsOf(element: Entity): (Entity | undefined)[] {
  return [
    ...(isSpatial(element) ? [] : partsOf(element)),
    ...related(element, 'IfcRelVoidsElement', 'RelatingBuildingElement', 'RelatedOpeningElement'),
    ...related(element, 'IfcRelProjectsElement', 'RelatingElement', 'RelatedFeatureElement'),
    ...related(element, 'IfcRelAdheresToElement', 'RelatingElement', 'RelatedSurfaceFeatures'),
    ...related(element, 'IfcRelConnectsPortToElement', 'RelatedElement', 'RelatingPort'),
    // A feature cannot stand without the element that it shapes.
    element.is('IfcFeatureElement') || element.is('IfcPort') ? hostOf(element) : undefined,
  ];
}

/** An element may leave its assembly for a container. An alignment's segment, or a referent, has no other place. */
function neededWholeOf(entity: Entity): Entity | undefined {
  return entity.is('IfcProduct') && !entity.is('IfcElement') && !isSpatial(entity) ? wholeOf(entity) : undefined;
}

/** The other ends of a relationship that the schema demands, such as a member for a structural connection. */
function demandedPartnersOf(entity: Entity, kept: ReadonlySet<number>): Entity[] {
  const { file, definition } = entity;
  return (definition?.inverses ?? []).flatMap(({ name, attribute, min }) => {
    const choices = (min > 0 ? entity.inverse(name) : []).map((relation) =>
      relation.definition!.attributes.flatMap((end) => {
        const objects = file.entities(end.name === attribute ? [] : referencedIds(relation.get(end.name)));
        const partners = objects.filter((other) => other.is('IfcObjectDefinition'));
        return partners.some(({ id }) => kept.has(id)) ? [] : partners.slice(0, 1);
      }),
    );
    return choices
      .sort((a, b) => a.length - b.length)
      .slice(0, min)
      .flat();
  });
}

type Next = (entity: Entity, found: ReadonlySet<number>) => (Entity | undefined)[];

function closure(file: StepFile, ids: Iterable<number>, next: Next): Set<number> {
  const found = new Set(file.entities(ids).map(({ id }) => id));
  for (const id of found) for (const entity of next(file.entity(id)!, found)) if (entity) found.add(entity.id);
  return found;
}

export function subsetObjects(file: StepFile, elements: Iterable<number>): SubsetObjects {
  const chosen = closure(file, elements, constituentsOf);
  const roots = [...chosen, ...file.idsOfClass('IfcProject'), ...file.idsOfClass('IfcProjectLibrary')];
  const kept = closure(file, roots, (entity, found) => [
    placesOf(entity)[0],
    neededWholeOf(entity),
    typeOf(entity),
    ...groupsOf(entity),
    ...demandedPartnersOf(entity, found),
  ]);
  return { chosen, kept };
}
