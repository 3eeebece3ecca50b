import type { EntityDefinition } from '../schema/entity-definition';
import type { Schema } from '../schema/schema';
import { EditLog } from './edit-log';
import { Entity } from './entity';
import type { Warning } from '../base/errors';
import { readHeader, type Header } from './header';
import { InverseIndex } from './inverse-index';
import { valuesStart } from './quick-values';
import type { RecordIndex } from './record-index';
import type { Scan } from './scan-records';
import { charsetOf, encodingName, type Charset } from './text/charset';
import { parseArgumentAt, parseArguments, type ParsedArguments } from './value-parser';
import { type Value } from './values';

/** By id: a record's whole new text (`#12=IFCWALL(…);`), `null` to remove it, or `undefined` for the file's own. */
export type RecordChanges = Map<number, Uint8Array | null | undefined>;

/** What has been read of an edited record. An edited relationship may be asked for once by each of its members. */
interface ReadEdit {
  className: string;
  definition?: EntityDefinition;
  values?: Value[];
}

const CACHE_SLOTS = 2 ** 15;
/** From this size on, a relationship or a set is parsed once and for all: each of its members may ask for it. */
const LONG_RECORD_BYTES = 1000;

/** An indexed STEP file. Values are decoded when asked for, and edits lie over the bytes without changing them. */
export class StepFile {
  /** The id that `entity` was last asked for in vain. A reader clears it to learn whether it meets a dangling reference. */
  lastMissing: number | undefined;
  readonly index: RecordIndex;
  readonly header: Header;
  readonly charset: Charset;
  /** The name of the text's encoding, as detected or chosen. */
  readonly encoding: string;
  readonly warnings: Warning[] = [];
  /** Files that came with the model, such as images in its zip, by path relative to it. */
  readonly resources = new Map<string, Uint8Array>();
  /** How each of the index's keywords is read. It differs from `schema` where the file does. */
  readonly definitions: (EntityDefinition | undefined)[];
  /** Changed, new and (`null`) removed records. */
  readonly edits = new Map<number, Uint8Array | null>();
  readonly log = new EditLog();
  /** Of all the records that the file and its edits have had. */
  largestId: number;
  /** The bytes were made from ifcXML, so their lines are not those of the user's file. */
  isConverted = false;
  private readonly cachedRows = new Int32Array(CACHE_SLOTS).fill(-1);
  private readonly cachedValues = new Array<Value[]>(CACHE_SLOTS);
  private readonly longRecords = new Map<number, Value[]>();
  private readonly readEdits = new WeakMap<Uint8Array, ReadEdit>();
  private readonly idsByClass = new Map<string, number[]>();
  /** By class and attribute. */
  private readonly inverses = new Map<string, Map<string, InverseIndex>>();

  constructor(
    readonly bytes: Uint8Array,
    readonly scan: Scan,
    readonly schema: Schema,
    encoding: Charset | string = 'utf-8',
  ) {
    this.index = scan.index;
    this.largestId = scan.index.largestId;
    this.charset = charsetOf(encoding);
    this.encoding = encodingName(this.charset);
    this.header = readHeader(bytes, scan, encoding);
    this.definitions = this.index.keywords.map((keyword) => schema.entity(keyword));
  }

  /** Grows with each change. */
  get revision(): number {
    return this.log.revision;
  }

  /** As `entity(id)?.className`, with no view made. */
  classOf(id: number): string | undefined {
    if (this.edits.size > 0 && this.edits.has(id)) return this.editedEntity(id)?.className;
    const row = this.index.rowOf(id);
    if (row < 0) return undefined;
    const keyword = this.index.classes[row];
    return this.definitions[keyword]?.name ?? this.index.keywords[keyword];
  }

  entity(id: number): Entity | undefined {
    if (this.edits.size > 0 && this.edits.has(id)) return this.editedEntity(id);
    const row = this.index.rowOf(id);
    if (row < 0) {
      this.lastMissing = id;
      return undefined;
    }
    const keyword = this.index.classes[row];
    const definition = this.definitions[keyword];
    return new Entity(this, id, definition?.name ?? this.index.keywords[keyword], definition);
  }

  /** The entities of those ids that exist. */
  entities(ids: Iterable<number>): Entity[] {
    const found: Entity[] = [];
    for (const id of ids) {
      const entity = this.entity(id);
      if (entity) found.push(entity);
    }
    return found;
  }

  /** The instances of a class and its subclasses, in the order of the file. */
  ofClass(className: string): Entity[] {
    return this.entities(this.idsOfClass(className));
  }

  idsOfClass(className: string): readonly number[] {
    let ids = this.idsByClass.get(className);
    if (!ids) this.idsByClass.set(className, (ids = this.idsWhere((definition) => definition?.is(className) ?? false)));
    return ids;
  }

  /** The ids of the records whose class passes the test, in the order of the file; new records come last. */
  idsWhere(test: (definition: EntityDefinition | undefined) => boolean): number[] {
    const { index, edits } = this;
    const wanted = Uint8Array.from(this.definitions, (definition) => Number(test(definition)));
    const duplicates = new Set(index.duplicateRows);
    const rows = wanted.includes(1) ? index.rowsOfClasses(wanted) : [];
    const kept =
      edits.size + duplicates.size === 0
        ? rows
        : rows.filter((row) => !duplicates.has(row) && !edits.has(index.ids[row]));
    const added: number[] = [];
    for (const [id, text] of edits) {
      if (!text || !test(this.editedEntity(id)?.definition)) continue;
      if (index.rowOf(id) < 0) added.push(id);
      else kept.push(index.rowOf(id));
    }
    if (edits.size > 0) kept.sort((a, b) => a - b);
    return kept.map((row) => index.ids[row]).concat(added.sort((a, b) => a - b));
  }

  valuesOf(id: number, keep = true): Value[] {
    if (this.edits.size > 0 && this.edits.has(id)) {
      const edited = this.readEdit(id);
      return edited ? (edited.values ??= this.parse(id, false).values) : [];
    }
    const row = this.index.rowOf(id);
    if (row < 0) return [];
    const slot = row & (CACHE_SLOTS - 1);
    if (this.cachedRows[slot] === row) return this.cachedValues[slot];
    const isLong = this.isLongRoot(row);
    if (isLong && this.longRecords.has(row)) return this.longRecords.get(row)!;
    const { values } = parseArguments(this.bytes, valuesStart(this, row), this.charset);
    if (keep && isLong) this.longRecords.set(row, values);
    else if (keep) {
      this.cachedValues[slot] = values;
      this.cachedRows[slot] = row;
    }
    return values;
  }

  /** One attribute, for a pass over many records. Keeping their values would cost more in garbage collection. */
  peek(id: number, attribute: string): Value {
    const entity = this.entity(id);
    const position = entity?.definition?.positionOf(attribute) ?? -1;
    const row = this.index.rowOf(id);
    if (position < 0 || this.edits.has(id) || this.isLongRoot(row)) return entity?.get(attribute) ?? null;
    return parseArgumentAt(this.bytes, valuesStart(this, row), this.charset, position);
  }

  /** Parses a record afresh. Spans count from the start of `recordBytes(id)`. */
  parse(id: number, exact = true): ParsedArguments {
    const bytes = this.recordBytes(id);
    return bytes ? parseArguments(bytes, 0, this.charset, exact) : { values: [] };
  }

  /** The record as written, from its `#` to its `;`. */
  recordBytes(id: number): Uint8Array | undefined {
    if (this.edits.has(id)) return this.edits.get(id) ?? undefined;
    const row = this.index.rowOf(id);
    return row < 0 ? undefined : this.bytes.subarray(this.index.starts[row], this.index.ends[row]);
  }

  /** The ids of the instances of `className` whose `attribute` refers to `id`. The first call indexes them all. */
  usersOf(id: number, className: string, attribute: string): readonly number[] {
    return this.inverseIndex(className, attribute).usersOf(id);
  }

  /** The ids that `attribute` refers to in any instance of `className`. */
  idsUsedBy(className: string, attribute: string): Iterable<number> {
    return this.inverseIndex(className, attribute).targets();
  }

  /** Applies changes, and returns those that undo them. */
  apply(changes: RecordChanges): RecordChanges {
    const undo: RecordChanges = new Map([...changes.keys()].map((id) => [id, this.edits.get(id)]));
    this.log.begin(changes.keys());
    const changed = [...changes].map(([id, text]) => {
      const before = this.entity(id)?.readOnce();
      if (text === undefined || (text === null && this.index.rowOf(id) < 0)) this.edits.delete(id);
      else this.edits.set(id, text);
      const after = this.entity(id);
      this.largestId = Math.max(this.largestId, id);
      this.log.note(before?.definition, after?.definition);
      return { id, before, after };
    });
    for (const className of this.idsByClass.keys()) {
      if (this.log.hasChanged({ instances: [className] }, this.revision - 1)) this.idsByClass.delete(className);
    }
    this.updateInverses(changed);
    return undo;
  }

  private inverseIndex(className: string, attribute: string): InverseIndex {
    let byAttribute = this.inverses.get(className);
    if (!byAttribute) this.inverses.set(className, (byAttribute = new Map<string, InverseIndex>()));
    let index = byAttribute.get(attribute);
    if (!index) {
      index = new InverseIndex(this.idsOfClass(className), (user) => this.entity(user)!.refIds(attribute));
      byAttribute.set(attribute, index);
    }
    return index;
  }

  private updateInverses(changed: { id: number; before?: Entity; after?: Entity }[]): void {
    const rank = (id: number): number => (this.index.rowOf(id) < 0 ? this.index.count + id : this.index.rowOf(id));
    for (const [className, byAttribute] of this.inverses) {
      const concerned = changed.filter(({ before, after }) => before?.is(className) || after?.is(className));
      for (const [attribute, index] of byAttribute) {
        const targets = (user?: Entity): number[] => (user?.is(className) ? user.refIds(attribute) : []);
        index.update(
          concerned.map(({ id, before, after }) => ({ user: id, before: targets(before), after: targets(after) })),
          (a, b) => rank(a) - rank(b),
        );
      }
    }
  }

  private isLongRoot(row: number): boolean {
    const { starts, ends, classes } = this.index;
    return ends[row] - starts[row] >= LONG_RECORD_BYTES && (this.definitions[classes[row]]?.is('IfcRoot') ?? false);
  }

  private editedEntity(id: number): Entity | undefined {
    const edited = this.readEdit(id);
    return edited && new Entity(this, id, edited.className, edited.definition);
  }

  private readEdit(id: number): ReadEdit | undefined {
    const text = this.edits.get(id);
    if (!text) return undefined;
    if (!this.readEdits.has(text)) {
      const keyword = /=\s*(\w+)/.exec(String.fromCharCode(...text.subarray(0, 128)))?.[1].toUpperCase() ?? '';
      const definition = this.definitions[this.index.keywords.indexOf(keyword)] ?? this.schema.entity(keyword);
      this.readEdits.set(text, { className: definition?.name ?? keyword, definition });
    }
    return this.readEdits.get(text);
  }
}
