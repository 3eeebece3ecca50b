import { allAmong, relate, relatedTo, relatingOf, relationsBetween, unrelate, usersOf } from './relations';
import type { Transaction } from './transaction';

const DEFINES = 'IfcRelDefinesByProperties';
const MEMBER_LISTS = ['HasProperties', 'Quantities', 'HasQuantities'];

/** The attribute in which a set or a complex property lists its members. */
export function memberList(tx: Transaction, id: number): string | undefined {
  return MEMBER_LISTS.find((attribute) => tx.classOf(id)?.attribute(attribute));
}

export function membersOfSet(tx: Transaction, id: number): number[] {
  const list = memberList(tx, id);
  return list ? [...tx.refs(id, list)] : [];
}

/** The sets of that name on an object or a type itself. */
export function setsNamed(tx: Transaction, owner: number | undefined, name: string): number[] {
  if (owner === undefined) return [];
  const ofType = tx.refs(owner, 'HasPropertySets');
  const all = (): number[] => [...ofType, ...relatingOf(tx, DEFINES, owner)];
  const nameOf = (set: number): string =>
    tx.text(set, 'Name') ?? (memberList(tx, set) ? '' : (tx.classOf(set)?.name ?? `#${set}`));
  return tx.names
    .candidates(owner, name, all, nameOf)
    .filter((set) => ofType.has(set) || relationsBetween(tx, DEFINES, set, owner).length > 0);
}

export function* ownersOf(tx: Transaction, set: number): Generator<number> {
  yield* tx.users(set, 'IfcTypeObject', 'HasPropertySets');
  yield* relatedTo(tx, DEFINES, set);
}

export function attachSet(tx: Transaction, owner: number, set: number): void {
  if (tx.is(owner, 'IfcTypeObject')) tx.link(owner, 'HasPropertySets', set);
  else relate(tx, DEFINES, set, owner);
  tx.names.noteMember(owner, set);
}

/** Removes a set or a property that nothing refers to any more, and then its members likewise. */
export function release(tx: Transaction, id: number): void {
  const loose = [id];
  for (const next of loose) {
    if (!tx.classOf(next) || !usersOf(tx, next).next().done) continue;
    for (const member of membersOfSet(tx, next)) loose.push(member);
    tx.remove(next);
  }
}

export function detachSet(tx: Transaction, owners: Iterable<number>, set: number): void {
  for (const owner of owners) {
    tx.unlink(owner, 'HasPropertySets', set);
    unrelate(tx, DEFINES, set, owner);
  }
  release(tx, set);
}

/** A copy of a set or a property that shares its members. Those of a complex one may have only one parent. */
export function copyOf(tx: Transaction, id: number, above: number[] = []): number {
  const copy = tx.copy(id);
  if (tx.is(copy, 'IfcPropertySetDefinition') || above.includes(id)) return copy;
  for (const member of membersOfSet(tx, copy))
    tx.replace(copy, memberList(tx, copy)!, member, copyOf(tx, member, [...above, id]));
  return copy;
}

/** The set itself if only these owners have it; else a copy that they have in its place. */
export function splitOff(tx: Transaction, set: number, owners: readonly number[]): number {
  if (allAmong(ownersOf(tx, set), new Set(owners))) return set;
  const copy = copyOf(tx, set);
  for (const owner of owners) attachSet(tx, owner, copy);
  detachSet(tx, owners, set);
  return copy;
}

/** The member itself if only this parent has it; else a copy in its place. Exporters share equal properties widely. */
export function ownMember(tx: Transaction, parent: number, member: number): number {
  for (const user of usersOf(tx, member)) {
    if (user === parent || !memberList(tx, user)) continue;
    const copy = copyOf(tx, member);
    tx.replace(parent, memberList(tx, parent)!, member, copy);
    return copy;
  }
  return member;
}

/** The names that lead from a set down to a property, given by its dotted name or by those names. */
export function findPath(tx: Transaction, parent: number, name: string | readonly string[]): string[] | undefined {
  const parts = [name].flat().join('.').split('.');
  for (let taken = parts.length; taken > 0; taken--) {
    const own = parts.slice(0, taken).join('.');
    for (const member of membersNamed(tx, parent, own)) {
      const rest = taken === parts.length ? [] : findPath(tx, member, parts.slice(taken));
      if (rest) return [own, ...rest];
    }
  }
  return undefined;
}

/** The properties at that name in a set. There are several where an exporter repeats a name. */
export function findProperties(tx: Transaction, set: number | undefined, name: string | readonly string[]): number[] {
  const path = set === undefined ? undefined : findPath(tx, set, name);
  return path?.reduce((parents, own) => parents.flatMap((parent) => membersNamed(tx, parent, own)), [set!]) ?? [];
}

export function membersNamed(tx: Transaction, parent: number, name: string): number[] {
  const list = memberList(tx, parent);
  if (!list) return [];
  const members = tx.refs(parent, list);
  const nameOf = (member: number): string => tx.text(member, 'Name') ?? '';
  return tx.names.candidates(parent, name, () => members, nameOf).filter((member) => members.has(member));
}
