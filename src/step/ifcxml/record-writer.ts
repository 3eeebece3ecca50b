import type { AttributeDefinition, EntityDefinition, InverseDefinition } from '../../schema/entity-definition';
import type { Schema } from '../../schema/schema';
import { ByteSink } from '../../base/zip/byte-sink';
import { Ref, referencedIds, type Value } from '../values';
import { writeText, writeValue } from '../write-values';
import { leafOf } from './xml-values';

export interface XmlRecord {
  id: number;
  definition: EntityDefinition;
  /** The schema that has the class. */
  schema: Schema;
  values: Value[];
}

/** An id such as `i123`, whose number is kept so that a record can be found in the XML. */
export const NUMBERED_ID = /i([1-9]\d{0,11})/;
const WHOLE_NUMBERED_ID = new RegExp(`^${NUMBERED_ID.source}$`);

/** ifcXML leaves out an empty list, even a required one. */
function absentValue({ optional, type }: AttributeDefinition): Value {
  return !optional && typeof type !== 'string' && type.min === 0 ? [] : null;
}

/** Numbers the entities of an ifcXML file, and writes them as STEP. */
export class XmlRecordWriter {
  isEmpty = true;
  private readonly sink = new ByteSink();
  private readonly idsByName = new Map<string, number>();
  private readonly defined = new Set<number>();
  private readonly awaited = new Map<number, string>();
  /** Records that an inverse attribute further down may still add to. All others are written at once. */
  private readonly held = new Map<number, XmlRecord>();
  private readonly links: [id: number, attribute: string, owner: number][] = [];
  private readonly inverseTargets: Set<string>;

  constructor(
    private readonly schema: Schema,
    private lastId: number,
    private readonly header: ReadonlyMap<string, string>,
  ) {
    this.inverseTargets = new Set(schema.entities.flatMap(({ inverses }) => inverses.map(({ entity }) => entity)));
  }

  /** The id for an element that defines an entity. */
  define(name: string | undefined): number {
    if (!name) return ++this.lastId;
    const id = this.idOf(name);
    this.awaited.delete(id);
    this.defined.add(id);
    return id;
  }

  refer(name: string): Ref {
    const id = this.idOf(name.replace(/^#/, ''));
    if (!this.defined.has(id)) this.awaited.set(id, name);
    return new Ref(id);
  }

  /** The names that were referred to and never defined. */
  get danglingNames(): string[] {
    return [...this.awaited.values()];
  }

  add(record: XmlRecord): void {
    const mayChange = record.definition.lineage.some((name) => this.inverseTargets.has(name));
    if (mayChange && !this.held.has(record.id)) this.held.set(record.id, record);
    else this.write(record);
  }

  /** Notes that `owner` lists `id` under an inverse attribute, and so is what that entity's attribute refers to. */
  link(id: number, inverse: InverseDefinition, owner: number): void {
    this.links.push([id, inverse.attribute, owner]);
  }

  finish(): Uint8Array {
    const members = new Map<Value[], Set<number>>();
    for (const [id, attribute, owner] of this.links) {
      const record = this.held.get(id);
      const position = record?.definition.positionOf(attribute) ?? -1;
      if (!record || position < 0) continue;
      const isList = leafOf(record.schema, record.definition.attributes[position].type).depth > 0;
      const value = (record.values[position] ??= isList ? [] : new Ref(owner));
      if (!Array.isArray(value)) continue;
      const known = members.get(value) ?? new Set(referencedIds(value));
      if (!known.has(owner)) value.push(new Ref(owner));
      members.set(value, known.add(owner));
    }
    for (const record of [...this.held.values()].sort((a, b) => a.id - b.id)) this.write(record);
    this.sink.addText('ENDSEC;\nEND-ISO-10303-21;\n');
    return this.sink.finish();
  }

  private idOf(name: string): number {
    const digits = WHOLE_NUMBERED_ID.exec(name)?.[1];
    if (digits) return Number(digits);
    if (!this.idsByName.has(name)) this.idsByName.set(name, ++this.lastId);
    return this.idsByName.get(name)!;
  }

  private write({ id, definition, schema, values }: XmlRecord): void {
    if (this.isEmpty) this.writeHeader();
    this.isEmpty = false;
    const parts = definition.attributes.map((attribute, at) =>
      attribute.derived ? '*' : writeValue(values[at] ?? absentValue(attribute), schema, attribute.type),
    );
    this.sink.addText(`#${id}=${definition.name.toUpperCase()}(${parts.join(',')});\n`);
  }

  private writeHeader(): void {
    const field = (name: string): string => writeText(this.header.get(name)?.trim() ?? '');
    const origin = ['preprocessor_version', 'originating_system', 'authorization'].map(field).join(',');
    this.sink.addText(
      `ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((${field('documentation')}),'2;1');\n` +
        `FILE_NAME(${field('name')},${field('time_stamp')},(${field('author')}),(${field('organization')}),${origin});\n` +
        `FILE_SCHEMA(('${this.schema.name}'));\nENDSEC;\nDATA;\n`,
    );
  }
}
