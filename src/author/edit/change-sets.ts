import type { EditOf, Sharing } from './edit';
import { refuse } from './refuse';
import { allAmong, groupBy, nameOf, relatedTo, typeInEdit } from './relations';
import { detachSet, findPath, memberList, membersNamed, membersOfSet, ownersOf, ownMember } from './set-tree';
import { release, setsNamed, splitOff } from './set-tree';
import type { Transaction } from './transaction';

/** Refuses to change for some elements what they have from a type that others have too. */
export function typeChecker(
  tx: Transaction,
  elements: readonly number[],
  shared: Sharing,
  subject: string,
): (type: number) => number {
  const among = new Set(elements);
  const checked = new Set<number>();
  return (type) => {
    if (shared !== 'all' && !checked.has(type) && !allAmong(relatedTo(tx, 'IfcRelDefinesByType', type), among)) {
      refuse(
        `${subject} comes from the type ${nameOf(tx, type)}, which other elements have too. It can only be changed for all of them.`,
      );
    }
    checked.add(type);
    return type;
  };
}

/** The sets of that name that pass the test, each with the elements or types that the edit takes it from. */
function affectedSets(
  tx: Transaction,
  { elements, set: setName, shared }: EditOf<'remove-set'>,
  subject: string,
  test: (set: number) => boolean = () => true,
): Map<number, number[]> {
  const checkType = typeChecker(tx, elements, shared, subject);
  const holdings = elements.flatMap((element) => {
    const type = typeInEdit(tx, element);
    const [own, ofType] = [element, type].map((owner) => setsNamed(tx, owner, setName).filter(test));
    const inherited = own.length > 0 ? ofType.filter((set) => own.includes(set)) : ofType;
    return [
      ...own.map((set) => ({ set, owner: element })),
      ...inherited.map((set) => ({ set, owner: checkType(type!) })),
    ];
  });
  if (holdings.length === 0)
    refuse(`${elements.length > 1 ? 'None of the elements has' : `${nameOf(tx, elements[0])} has no`} ${subject}.`);
  const groups = [...groupBy(holdings, ({ set }) => set)];
  return new Map(
    groups.map(([set, group]) => [
      set,
      [...new Set(shared === 'all' ? ownersOf(tx, set) : group.map(({ owner }) => owner))],
    ]),
  );
}

function removePath(tx: Transaction, parent: number, [name, ...rest]: string[]): void {
  const found = membersNamed(tx, parent, name).find((member) => rest.length === 0 || findPath(tx, member, rest))!;
  const member = rest.length > 0 ? ownMember(tx, parent, found) : found;
  if (rest.length > 0) removePath(tx, member, rest);
  if (rest.length > 0 && membersOfSet(tx, member).length > 0) return;
  tx.unlink(parent, memberList(tx, parent)!, member);
  release(tx, member);
}

/** Takes properties, by their dotted names, out of a set as these owners have it. A set that would be empty goes whole. */
export function removeFromSet(tx: Transaction, set: number, owners: readonly number[], names: readonly string[]): void {
  const going = new Set(names);
  const goes = (id: number, prefix: string, depth: number): boolean => {
    const name = prefix + (tx.text(id, 'Name') ?? '');
    const members = depth > 0 ? membersOfSet(tx, id) : [];
    return going.has(name) || (members.length > 0 && members.every((member) => goes(member, `${name}.`, depth - 1)));
  };
  const depth = names.reduce((deepest, name) => Math.max(deepest, name.split('.').length - 1), 0);
  if (membersOfSet(tx, set).every((member) => goes(member, '', depth))) return detachSet(tx, owners, set);
  const own = splitOff(tx, set, owners);
  for (const name of going) {
    for (let path = findPath(tx, own, name); path; path = findPath(tx, own, name)) removePath(tx, own, path);
  }
}

export function removeProperty(tx: Transaction, edit: EditOf<'remove-property'>): void {
  const name = [edit.name].flat().join('.');
  const sets = affectedSets(tx, edit, `${edit.set}.${name}`, (set) => findPath(tx, set, name) !== undefined);
  for (const [set, owners] of sets) removeFromSet(tx, set, owners, [name]);
}

export function removeSet(tx: Transaction, edit: EditOf<'remove-set'>): void {
  for (const [set, owners] of affectedSets(tx, edit, edit.set)) detachSet(tx, owners, set);
}

export function renameSet(tx: Transaction, edit: EditOf<'rename-set'>): void {
  if (edit.to === edit.set) return;
  const sets = affectedSets(tx, edit, edit.set);
  const clash = [...sets.values()].flat().find((owner) => setsNamed(tx, owner, edit.to).length > 0);
  if (clash !== undefined) refuse(`${nameOf(tx, clash)} already has a set named ${edit.to}.`);
  for (const [set, owners] of sets) tx.set(splitOff(tx, set, owners), 'Name', edit.to);
}
