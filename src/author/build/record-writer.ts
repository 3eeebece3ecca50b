import type { EntityDefinition } from '../../schema/entity-definition';
import type { Schema } from '../../schema/schema';
import { LintelError } from '../../base/errors';
import { Ref, referencedIds, Typed, type Value } from '../../step/values';
import { writeRecord, writeText } from '../../step/write-values';
import { concreteClass, endsOf, recordValues, type Attributes, type RecordSink } from '../attributes';
import { globalIds } from '../global-id';

interface NewRecord {
  definition: EntityDefinition;
  values: Value[];
}

/** The records of a new file, each checked against the schema as it is added. */
export class RecordWriter implements RecordSink {
  private readonly records: NewRecord[] = [];
  private readonly gathered = new Map<string, Value[]>();
  private readonly nextGlobalId: () => string;

  constructor(
    readonly schema: Schema,
    seed?: string,
  ) {
    this.nextGlobalId = globalIds(seed);
  }

  add(className: string, attributes: Attributes = {}): Ref {
    const definition = concreteClass(this.schema, className);
    const identity = definition.is('IfcRoot') && !attributes.GlobalId ? { GlobalId: this.nextGlobalId() } : {};
    const values = recordValues(definition, { ...attributes, ...identity }, this.schema);
    definition.attributes.forEach(({ name, type }, position) => {
      let base = this.schema.underlying(type);
      while (typeof base !== 'string') base = this.schema.underlying(base.of);
      const allowed = this.schema.selectLeaves(base);
      for (const id of referencedIds(values[position])) {
        const target = this.classOf(new Ref(id));
        if (target.lineage.some((ancestor) => allowed.has(ancestor))) continue;
        throw new LintelError('bad-value', `${definition.name}.${name} must be ${base}, not ${target.name}.`);
      }
    });
    return new Ref(this.records.push({ definition, values }));
  }

  classOf(ref: Ref): EntityDefinition {
    return this.record(ref).definition;
  }

  get(ref: Ref, attribute: string): Value {
    const { definition, values } = this.record(ref);
    return values[definition.positionOf(attribute)] ?? null;
  }

  /** Appends to the `list` of the one record of this class that has these other attributes, made on first use. */
  gather(className: string, attributes: Attributes, list: string, items: readonly Ref[]): void {
    const key = JSON.stringify([className, attributes]);
    const known = this.gathered.get(key);
    if (known) for (const item of items) known.push(item);
    else this.gathered.set(key, this.get(this.add(className, { ...attributes, [list]: items }), list) as Value[]);
  }

  relate(className: string, relating: Ref, related: readonly Ref[]): void {
    const definition = concreteClass(this.schema, className);
    const ends = endsOf(definition);
    const from = { [ends.relating]: relating };
    const takesOne = typeof definition.attribute(ends.related)!.type === 'string';
    if (takesOne) for (const item of related) this.add(className, { ...from, [ends.related]: item });
    else if (related.length > 0) this.gather(definition.name, from, ends.related, related);
  }

  /** Copies a record, its styles, and all that it refers to but for contexts and records with an identity. */
  copy(root: Ref): Ref {
    const copies = new Map<number, Ref>();
    const copyValue = (value: Value): Value => {
      if (Array.isArray(value)) return value.map(copyValue);
      if (value instanceof Typed) return new Typed(value.type, copyValue(value.value));
      if (!(value instanceof Ref)) return value;
      const target = this.classOf(value);
      return target.is('IfcRepresentationContext') || target.is('IfcRoot') ? value : copyRecord(value);
    };
    const copyRecord = (ref: Ref): Ref => {
      if (!copies.has(ref.id)) {
        const { definition, values } = this.record(ref);
        const copied = values.map(copyValue);
        if (definition.is('IfcRoot')) copied[0] = this.nextGlobalId();
        copies.set(ref.id, new Ref(this.records.push({ definition, values: copied })));
      }
      return copies.get(ref.id)!;
    };
    const copy = copyRecord(root);
    for (const { definition, values } of this.records.filter((record) => record.definition.is('IfcStyledItem'))) {
      const item = copies.get(referencedIds(values[0])[0]);
      if (item) this.records.push({ definition, values: [item, ...values.slice(1)] });
    }
    return copy;
  }

  toText(fileName: string, date: Date): string {
    return [
      'ISO-10303-21;',
      'HEADER;',
      "FILE_DESCRIPTION(('ViewDefinition [DesignTransferView]'),'2;1');",
      `FILE_NAME(${writeText(fileName)},'${date.toISOString().slice(0, 19)}',(''),(''),'Lintel','Lintel','');`,
      `FILE_SCHEMA(('${this.schema.name}'));`,
      'ENDSEC;',
      'DATA;',
      ...this.records.map(({ definition, values }, at) => writeRecord(at + 1, definition.name, values, this.schema)),
      'ENDSEC;',
      'END-ISO-10303-21;',
      '',
    ].join('\n');
  }

  private record({ id }: Ref): NewRecord {
    const record = this.records[id - 1];
    if (!record) throw new LintelError('bad-value', `#${id} is not a record of this model.`);
    return record;
  }
}
