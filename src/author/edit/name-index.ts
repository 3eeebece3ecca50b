interface Members {
  byName: Map<string, Set<number>>;
  /** Those that have not been asked for their names yet. */
  unread: number[];
}

/**
 * Finds the sets of an owner, or the members of a set, by name, so that thousands of look-ups need not each read all.
 * It gives candidates: the caller checks that they have not left since.
 */
export class NameIndex {
  private readonly owners = new Map<number, Members>();
  private readonly read = new Set<number>();

  candidates(owner: number, name: string, all: () => Iterable<number>, nameOf: (id: number) => string): number[] {
    if (!this.owners.has(owner)) this.owners.set(owner, { byName: new Map(), unread: [...all()] });
    const { byName, unread } = this.owners.get(owner)!;
    for (const id of unread.splice(0)) {
      const own = nameOf(id);
      byName.set(own, (byName.get(own) ?? new Set<number>()).add(id));
      this.read.add(id);
    }
    return [...(byName.get(name) ?? [])];
  }

  noteMember(owner: number, member: number): void {
    this.owners.get(owner)?.unread.push(member);
  }

  noteRenaming(id: number): void {
    if (!this.read.has(id)) return;
    this.owners.clear();
    this.read.clear();
  }
}
