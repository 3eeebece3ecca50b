/** A record, and the ids that one of its attributes referred to before a change and does after it. */
export interface Relinking {
  user: number;
  before: readonly number[];
  after: readonly number[];
}

const NO_IDS: readonly number[] = [];

/** The records that refer to each id by one attribute. A list that was handed out never changes. */
export class InverseIndex {
  /** Most ids have one user, and a list for each would take several times the memory. */
  private readonly users = new Map<number, number | number[]>();

  constructor(users: Iterable<number>, targetsOf: (user: number) => readonly number[]) {
    for (const user of users) {
      for (const target of targetsOf(user)) {
        const known = this.users.get(target);
        if (known === undefined || known === user) this.users.set(target, user);
        else if (typeof known === 'number') this.users.set(target, [known, user]);
        else if (known.at(-1) !== user) known.push(user);
      }
    }
  }

  usersOf(target: number): readonly number[] {
    const users = this.users.get(target);
    return typeof users === 'number' ? [users] : (users ?? NO_IDS);
  }

  targets(): Iterable<number> {
    return this.users.keys();
  }

  /** Follows an edit, at the cost of the lists that it changes. `order` sorts users as the file does. */
  update(relinkings: readonly Relinking[], order: (a: number, b: number) => number): void {
    const changed = new Map<number, Set<number>>();
    const usersOf = (target: number): Set<number> =>
      changed.get(target) ?? changed.set(target, new Set(this.usersOf(target))).get(target)!;
    for (const { user, before, after } of relinkings) {
      const gone = new Set(before);
      for (const target of new Set(after)) if (!gone.delete(target)) usersOf(target).add(user);
      for (const target of gone) usersOf(target).delete(user);
    }
    for (const [target, users] of changed) {
      if (users.size === 0) this.users.delete(target);
      else this.users.set(target, [...users].sort(order));
    }
  }
}
