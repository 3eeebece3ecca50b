import type { Entity } from '../step/entity';
import { groupsOf, isSystem, linkTo, related, type Link } from './elements';
import { RELATION_NAMES, relationName } from './relation-names';
import { otherEndsOf } from './relationship-ends';
import { containerOf, hostOf, storeyOf, wholeOf, zonesOf } from './structure';

export interface Relation {
  name: string;
  /** All related entities; `links` may hold only the first. */
  count: number;
  links: Link[];
}

/** IFC2X3 connects a port to its element, and later schemas nest it there. */
function portsOf(element: Entity): Entity[] {
  const connected = related(element, 'IfcRelConnectsPortToElement', 'RelatedElement', 'RelatingPort');
  const nested = related(element, 'IfcRelNests', 'RelatingObject', 'RelatedObjects');
  return [...connected, ...nested.filter((part) => part.is('IfcPort'))];
}

function elementsAcross(port: Entity): (Entity | undefined)[] {
  return [
    ...related(port, 'IfcRelConnectsPorts', 'RelatingPort', 'RelatedPort'),
    ...related(port, 'IfcRelConnectsPorts', 'RelatedPort', 'RelatingPort'),
  ].map((other) => hostOf(other) ?? wholeOf(other));
}

/** What is reached through several relationships in a row, or is told apart by its class. */
function indirectRelations(entity: Entity): Record<string, (Entity | undefined)[]> {
  const container = containerOf(entity);
  const groups = groupsOf(entity);
  const ports = portsOf(entity);
  const openings = related(entity, 'IfcRelVoidsElement', 'RelatingBuildingElement', 'RelatedOpeningElement');
  return {
    Container: [container],
    Storey: [storeyOf(entity)].filter((storey) => storey?.id !== entity.id && storey?.id !== container?.id),
    Host: [hostOf(entity)],
    'Filled by': openings.flatMap((opening) =>
      related(opening, 'IfcRelFillsElement', 'RelatingOpeningElement', 'RelatedBuildingElement'),
    ),
    Systems: groups.filter(isSystem),
    Zones: zonesOf(entity),
    Groups: groups.filter((group) => !isSystem(group) && !group.is('IfcZone')),
    Ports: ports,
    'Connected to': [entity, ...ports].flatMap(elementsAcross),
  };
}

const ORDER = ['Container', 'Storey', 'Type', 'Systems', 'Zones', 'Groups', ...RELATION_NAMES];
const rankOf = (name: string): number => (ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length);

/** The ids of all that an entity is related to, by the name of the relation. */
export function relatedIds(entity: Entity): Map<string, Set<number>> {
  const byName = new Map<string, Set<number>>();
  const gather = (name: string, ids: number[]): void => {
    for (const id of ids)
      if (entity.file.classOf(id)) byName.set(name, (byName.get(name) ?? new Set<number>()).add(id));
  };
  for (const end of otherEndsOf(entity)) {
    const name = relationName(end);
    if (name) gather(name, end.ids);
  }
  for (const [name, others] of Object.entries(indirectRelations(entity)))
    gather(
      name,
      others.flatMap((other) => other?.id ?? []),
    );
  for (const container of byName.get('Container') ?? []) byName.get('Part of')?.delete(container);
  return new Map([...byName].filter(([, ids]) => ids.size > 0).sort(([a], [b]) => rankOf(a) - rankOf(b)));
}

export function relationOf(owner: Entity, name: string, ids: Iterable<number>, maxLinks: number): Relation {
  const unique = [...new Set(ids)];
  return { name, count: unique.length, links: owner.file.entities(unique.slice(0, maxLinks)).map(linkTo) };
}

/** What an entity is related to, in a modeller's words. */
export function relationsOf(entity: Entity, maxLinks = Infinity): Relation[] {
  return [...relatedIds(entity)].map(([name, ids]) => relationOf(entity, name, ids, maxLinks));
}
