import type { EntityDefinition } from '../schema/entity-definition';

/** What something that was computed from a file depends on. Each class includes its subclasses. */
export interface Dependencies {
  /** Classes whose records it reads. */
  records?: readonly string[];
  /** Classes of which it only matters which instances there are. */
  instances?: readonly string[];
}

/** What each revision of a file touched, so that an edit need not cost every index. */
export class EditLog {
  private readonly changedIds: number[][] = [];
  /** By class: the last revision that changed a record, and the last that added, removed or reclassed one. */
  private readonly recordsChanged = new Map<string, number>();
  private readonly instancesChanged = new Map<string, number>();

  get revision(): number {
    return this.changedIds.length;
  }

  /** For a file that is read anew: its revisions go on from those that it had. */
  continueFrom(earlier: EditLog): void {
    while (this.revision <= earlier.revision) this.begin([]);
  }

  /** Starts a revision that changes these records. */
  begin(ids: Iterable<number>): void {
    this.changedIds.push([...ids]);
  }

  /** Notes one of its records, by its class before and after. */
  note(before: EntityDefinition | undefined, after: EntityDefinition | undefined): void {
    for (const className of [...(before?.lineage ?? []), ...(after?.lineage ?? [])]) {
      this.recordsChanged.set(className, this.revision);
      if (before?.name !== after?.name) this.instancesChanged.set(className, this.revision);
    }
  }

  hasChanged({ records = [], instances = [] }: Dependencies, since: number): boolean {
    return (
      records.some((className) => (this.recordsChanged.get(className) ?? 0) > since) ||
      instances.some((className) => (this.instancesChanged.get(className) ?? 0) > since)
    );
  }

  idsChanged(since: number): number[] {
    return this.changedIds.slice(since).flat();
  }
}
