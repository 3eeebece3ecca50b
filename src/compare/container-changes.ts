import { containerOf, isSpatial, wholeOf } from '../model/structure';
import type { Entity } from '../step/entity';
import { plainClass } from './classes';
import type { VersionChange } from './comparison';
import type { Pairing } from './matching/pairing';

const nameOf = (entity: Entity | undefined): string | null =>
  entity ? entity.text('Name') || plainClass(entity.className) : null;

/** The assembly or other element that it is a part of. */
function assemblyOf(part: Entity): Entity | undefined {
  const whole = wholeOf(part);
  return whole?.is('IfcProduct') && !isSpatial(whole) ? whole : undefined;
}

/** A renamed storey is still the same storey. Two that found no match are told apart by their names alone. */
function isSameParent(old: Entity | undefined, now: Entity | undefined, pairing: Pairing): boolean {
  if (!old || !now) return old === now;
  const isMatched = pairing.newIds.has(old.id) || pairing.oldIds.has(now.id);
  return isMatched ? pairing.isSame(old.id, now.id) : nameOf(old) === nameOf(now);
}

const PARENTS = { Container: containerOf, 'Part of': assemblyOf };

export function containerChanges(old: Entity, now: Entity, pairing: Pairing): VersionChange[] {
  // IFC2X3 connects a port to its element and IFC4 nests it there, which gives it a container.
  if (now.is('IfcPort')) return [];
  return Object.entries(PARENTS).flatMap(([name, parentOf]): VersionChange[] => {
    const [from, to] = [parentOf(old), parentOf(now)];
    return isSameParent(from, to, pairing) ? [] : [{ kind: 'container', name, old: nameOf(from), new: nameOf(to) }];
  });
}
