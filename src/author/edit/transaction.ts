import type { EntityDefinition } from '../../schema/entity-definition';
import type { Schema } from '../../schema/schema';
import type { RecordChanges, StepFile } from '../../step/step-file';
import { Ref, referencedIds, Typed, unwrap, type Value } from '../../step/values';
import { writeValue } from '../../step/write-values';
import { concreteClass, recordValues, toValue, type Attributes, type Input, type RecordSink } from '../attributes';
import { globalIds } from '../global-id';
import { refuse } from './refuse';
import { UserIndex } from './user-index';
import { NameIndex } from './name-index';
import { newIds } from './new-ids';
import { addOwnerHistory } from './owner-history';
import { recordText, type RecordDraft } from './record-text';

interface OpenDraft extends RecordDraft {
  /** Lists of references that have gained or lost members. */
  relinked: Set<string>;
}

/** Changes in the making. Reads see them, and the file does not until they are applied, so a refusal costs nothing. */
export class Transaction implements RecordSink {
  readonly schema: Schema;
  readonly names = new NameIndex();
  private readonly drafts = new Map<number, OpenDraft | null>();
  /** Lists are held as sets, since one relationship may have thousands of members that leave one by one. */
  private readonly lists = new Map<string, Set<number>>();
  private readonly userIndex: UserIndex;
  private readonly ids: Generator<number, never>;
  private readonly nextGlobalId = globalIds();
  private madeHistory?: number;

  constructor(readonly file: StepFile) {
    this.schema = file.schema;
    this.userIndex = new UserIndex(file);
    this.ids = newIds(file);
  }

  classOf(id: number): EntityDefinition | undefined {
    return this.drafts.has(id) ? this.drafts.get(id)?.definition : this.file.entity(id)?.definition;
  }

  /** The record of the file that this one is, or is a copy of. */
  originOf(id: number): number | undefined {
    return this.drafts.has(id) ? this.drafts.get(id)?.base : id;
  }

  is(id: number, className: string): boolean {
    return this.classOf(id)?.is(className) ?? false;
  }

  idsOfClass(className: string): number[] {
    return [...new Set([...this.file.idsOfClass(className), ...this.drafts.keys()])].filter((id) =>
      this.is(id, className),
    );
  }

  get(id: number, attribute: string): Value {
    const draft = this.drafts.get(id);
    if (draft === null || !this.classOf(id)?.attribute(attribute)) return null;
    const { base } = draft ?? { base: id };
    const value =
      draft?.values.has(attribute) || base === undefined
        ? draft?.values.get(attribute)
        : this.file.entity(base)!.get(attribute);
    if (!draft?.relinked.has(attribute)) return value ?? null;
    const list = [...this.refs(id, attribute)].map((member) => new Ref(member));
    return list.length === 0 ? null : value instanceof Typed ? new Typed(value.type, list) : list;
  }

  values(id: number): Value[] {
    if (!this.drafts.has(id)) return this.file.valuesOf(id);
    return this.classOf(id)?.attributes.map(({ name }) => this.get(id, name)) ?? [];
  }

  text(id: number, attribute: string): string | undefined {
    const value = unwrap(this.get(id, attribute));
    return typeof value === 'string' ? value : undefined;
  }

  /** The ids that an attribute refers to. The set is live: copy it before changing the list while walking it. */
  refs(id: number, attribute: string): ReadonlySet<number> {
    return this.list(id, attribute);
  }

  ref(id: number, attribute: string): number | undefined {
    return this.list(id, attribute).values().next().value;
  }

  /** The instances of `className` whose `attribute` refers to `id`. */
  users(id: number, className: string, attribute: string): number[] {
    return [...this.eachUser(id, className, attribute)];
  }

  /** The same, one at a time. Asking whether a widely shared record is still in use costs no more than for any other. */
  *eachUser(id: number, className: string, attribute: string): Generator<number> {
    const candidates = this.userIndex.candidates(id, className, attribute);
    for (const user of candidates ?? []) {
      const hasLeft = this.drafts.has(user) && !(this.drafts.get(user) && this.refs(user, attribute).has(id));
      if (hasLeft) candidates!.delete(user);
      else if (this.is(user, className)) yield user;
    }
  }

  /** At least as many as `users` gives, without listing them. */
  mostUsers(id: number, className: string, attribute: string): number {
    return this.userIndex.candidates(id, className, attribute)?.size ?? 0;
  }

  set(id: number, attribute: string, input: Input): void {
    const { definition, values, relinked } = this.draft(id);
    const declared = definition.attribute(attribute) ?? refuse(`${definition.name} has no attribute ${attribute}.`);
    const value = toValue(input, declared.type, this.schema, `${definition.name}.${attribute}`);
    if (value === null && !declared.optional) refuse(`${definition.name} needs a value for ${attribute}.`);
    const written = (own: Value): string => writeValue(own, this.schema, declared.type);
    if (written(value) === written(this.get(id, attribute))) return;
    if (attribute === 'Name') this.names.noteRenaming(id);
    values.set(attribute, value);
    relinked.delete(attribute);
    this.lists.delete(`${id}.${attribute}`);
    this.noteUses(id, attribute, value);
  }

  link(owner: number, attribute: string, member: number): void {
    if (this.refs(owner, attribute).has(member)) return;
    this.list(owner, attribute).add(member);
    this.draft(owner).relinked.add(attribute);
    this.noteUses(owner, attribute, new Ref(member));
    this.names.noteMember(owner, member);
  }

  unlink(owner: number, attribute: string, member: number): void {
    if (this.list(owner, attribute).delete(member)) this.draft(owner).relinked.add(attribute);
  }

  /** Puts `next` in the place of `member` in a list. */
  replace(owner: number, attribute: string, member: number, next: number): void {
    const members = [...this.refs(owner, attribute)];
    for (const old of members) this.unlink(owner, attribute, old);
    for (const old of members) this.link(owner, attribute, old === member ? next : old);
  }

  add(className: string, attributes: Attributes = {}): Ref {
    const definition = this.asRead(concreteClass(this.schema, className));
    const identity = definition.is('IfcRoot')
      ? { GlobalId: this.nextGlobalId(), OwnerHistory: this.ownerHistory(definition) }
      : {};
    const values = recordValues(definition, { ...identity, ...attributes }, this.schema);
    const named = new Map<string, Value>(definition.attributes.map(({ name }, at) => [name, values[at]]));
    return new Ref(this.insert({ definition, values: named, relinked: new Set() }));
  }

  /** A copy that refers to the same records, with a GlobalId of its own. */
  copy(id: number): number {
    const draft = this.drafts.get(id);
    const definition = draft?.definition ?? this.file.entity(id)!.definition!;
    const values = new Map<string, Value>(
      [...(draft?.values.keys() ?? []), ...(draft?.relinked ?? [])].map((name) => [name, this.get(id, name)]),
    );
    if (definition.is('IfcRoot')) values.set('GlobalId', this.nextGlobalId());
    return this.insert({ definition, values, base: draft ? draft.base : id, relinked: new Set() });
  }

  /** Attributes of the same name carry over. */
  reclass(id: number, definition: EntityDefinition): void {
    this.draft(id).definition = this.asRead(definition);
  }

  remove(id: number): void {
    this.drafts.set(id, null);
  }

  changes(): RecordChanges {
    const changes: RecordChanges = new Map();
    for (const [id, draft] of this.drafts) {
      const before = this.file.entity(id);
      if (!draft) {
        if (before) changes.set(id, null);
      } else if (draft.values.size + draft.relinked.size > 0 || draft.definition.name !== before?.className) {
        const relinked = [...draft.relinked].map((name) => [name, this.get(id, name)] as const);
        changes.set(id, recordText(this.file, id, { ...draft, values: new Map([...draft.values, ...relinked]) }));
      }
    }
    return changes;
  }

  /** A file may hold a class in another release's layout, and all its records are read by that one. */
  private asRead(definition: EntityDefinition): EntityDefinition {
    return this.file.definitions[this.file.index.keywords.indexOf(definition.name.toUpperCase())] ?? definition;
  }

  private list(id: number, attribute: string): Set<number> {
    const key = `${id}.${attribute}`;
    if (!this.lists.has(key)) this.lists.set(key, new Set(referencedIds(this.get(id, attribute))));
    return this.lists.get(key)!;
  }

  private draft(id: number): OpenDraft {
    const definition =
      this.classOf(id) ?? refuse(`The class of #${id} is not in ${this.schema.name}, so it cannot be edited.`);
    if (!this.drafts.has(id)) this.drafts.set(id, { definition, values: new Map(), base: id, relinked: new Set() });
    return this.drafts.get(id)!;
  }

  private insert(draft: OpenDraft): number {
    const id = this.ids.next().value;
    this.drafts.set(id, draft);
    for (const { name } of draft.definition.attributes) this.noteUses(id, name, this.get(id, name));
    return id;
  }

  private noteUses(user: number, attribute: string, value: Value): void {
    for (const id of referencedIds(value)) this.userIndex.note(user, this.classOf(user)!, attribute, id);
  }

  /** Only IFC2X3 asks for one. */
  private ownerHistory(definition: EntityDefinition): Ref | undefined {
    if (definition.attribute('OwnerHistory')?.optional) return undefined;
    return new Ref(this.file.idsOfClass('IfcOwnerHistory')[0] ?? (this.madeHistory ??= addOwnerHistory(this).id));
  }
}
