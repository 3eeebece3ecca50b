import { Ref } from '../../step/values';
import { endsOf } from '../attributes';
import { referrersInEdit } from './referrers';
import type { Transaction } from './transaction';

const ends = (tx: Transaction, className: string): ReturnType<typeof endsOf> => endsOf(tx.schema.entity(className)!);

/** What `id` is related to by relationships of a class: its types, its sets, its containers. */
export function relatingOf(tx: Transaction, className: string, id: number): number[] {
  const { relating, related } = ends(tx, className);
  return tx.users(id, className, related).flatMap((relation) => [...tx.refs(relation, relating)]);
}

/** The members of the relationships of a class that start from `id`. */
export function* relatedTo(tx: Transaction, className: string, id: number): Generator<number> {
  const { relating, related } = ends(tx, className);
  for (const relation of tx.users(id, className, relating)) yield* tx.refs(relation, related);
}

/** The relationships that tie a member to `from`. Either may be in thousands, so the search starts at the other. */
export function relationsBetween(tx: Transaction, className: string, from: number, member: number): number[] {
  const { relating, related } = ends(tx, className);
  return tx.mostUsers(from, className, relating) < tx.mostUsers(member, className, related)
    ? tx.users(from, className, relating).filter((relation) => tx.refs(relation, related).has(member))
    : tx.users(member, className, related).filter((relation) => tx.refs(relation, relating).has(from));
}

/** Adds a member to the relationship that starts from `from`, which is made if there is none. */
export function relate(tx: Transaction, className: string, from: number, member: number): void {
  const { relating, related } = ends(tx, className);
  const relation = tx
    .users(from, className, relating)
    .find((id) => tx.classOf(id)!.name === className && tx.refs(id, relating).size === 1);
  if (relation !== undefined) tx.link(relation, related, member);
  else tx.add(className, { [relating]: new Ref(from), [related]: [new Ref(member)] });
}

/** Takes a member out of the relationships that start from `from`, and removes those that it leaves empty. */
export function unrelate(tx: Transaction, className: string, from: number, member: number): void {
  const { relating, related } = ends(tx, className);
  for (const relation of relationsBetween(tx, className, from, member)) {
    // One relationship may bring several property sets, and the member keeps the others.
    const others = [...tx.refs(relation, relating)].filter((id) => id !== from);
    if (others.length > 0 && tx.refs(relation, related).size === 1) {
      tx.unlink(relation, relating, from);
      continue;
    }
    tx.unlink(relation, related, member);
    if (tx.refs(relation, related).size === 0) tx.remove(relation);
    for (const other of others) relate(tx, className, other, member);
  }
}

export function typeInEdit(tx: Transaction, id: number): number | undefined {
  return relatingOf(tx, 'IfcRelDefinesByType', id)[0];
}

export function* usersOf(tx: Transaction, id: number): Generator<number> {
  const definition = tx.classOf(id);
  for (const { declaredBy, name } of definition ? referrersInEdit(tx.schema, definition) : []) {
    yield* tx.eachUser(id, declaredBy, name);
  }
}

export function allAmong(ids: Iterable<number>, among: ReadonlySet<number>): boolean {
  for (const id of ids) if (!among.has(id)) return false;
  return true;
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** How a message names a record. */
export function nameOf(tx: Transaction, id: number): string {
  const name = tx.text(id, 'Name');
  return name ? `"${name}"` : `${tx.classOf(id)?.name ?? 'record'} #${id}`;
}
