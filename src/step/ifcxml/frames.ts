/**
 * One frame for each open element. The IFC2X3 style wraps every value in elements; the IFC4 style uses XML attributes,
 * lets an attribute's element stand for the entity in it, and nests relations under inverse attributes. Files mix them.
 */
import { EntityDefinition } from '../../schema/entity-definition';
import { CORRECTED_NAMES } from '../../schema/former-layouts';
import type { Schema } from '../../schema/schema';
import type { TypeReference } from '../../schema/table';
import { Ref, referencedIds, Typed, type Value } from '../values';
import type { XmlRecordWriter, XmlRecord } from './record-writer';
import { inRows, leafOf, restoreRows, valueOfText, type XmlValueContext } from './xml-values';

export interface Conversion extends XmlValueContext {
  writer: XmlRecordWriter;
  header: Map<string, string>;
  /** The file's schema, then any that classes may be borrowed from. */
  schemas: Schema[];
}

/** An element's XML attributes: those that hold IFC values, and those of the encoding, by name without prefix. */
export interface XmlAttributes {
  values: [name: string, text: string][];
  meta: Record<string, string | undefined>;
}

export interface XmlFrame {
  open(name: string, attributes: XmlAttributes): XmlFrame;
  addText?(text: string): void;
  close?(): void;
}

type Deliver = (value: Value) => void;

const IGNORED: XmlFrame = { open: () => IGNORED };

export function documentFrame(conversion: Conversion): XmlFrame {
  const { header } = conversion;
  const headerFrame: XmlFrame = {
    open: (field) => ({ ...IGNORED, addText: (text) => header.set(field, (header.get(field) ?? '') + text) }),
  };
  const frame: XmlFrame = {
    open(name, attributes) {
      if (/header$/i.test(name)) return headerFrame;
      return /^Ifc(?!XML$)/i.test(name) ? entityFrame(conversion, name, attributes, () => undefined) : frame;
    },
  };
  return frame;
}

function entityFrame(
  conversion: Conversion,
  className: string,
  { values, meta }: XmlAttributes,
  deliver: Deliver,
): XmlFrame {
  const reference = meta.ref ?? meta.href;
  if (reference) deliver(conversion.writer.refer(reference));
  if (reference || (meta.nil === 'true' && !meta.id && values.length === 0)) return IGNORED;

  const name = (meta.type?.replace(/^.*:/, '') ?? className).replace(/\W/g, '_');
  const schema = conversion.schemas.find((candidate) => candidate.entity(name)) ?? conversion.schema;
  // A class of no schema is given an element's attributes, so that it is listed and drawn if it is one.
  const definition = schema.entity(name) ?? new EntityDefinition(name || '_', {}, schema.entity('IfcElement'));
  const record = { id: conversion.writer.define(meta.id), definition, schema, values: [] };
  deliver(new Ref(record.id));
  const frame = new EntityFrame(schema === conversion.schema ? conversion : { ...conversion, schema }, record);
  for (const [attribute, text] of values) frame.setFromText(attribute, text);
  return frame;
}

class EntityFrame implements XmlFrame {
  constructor(
    private readonly conversion: Conversion,
    private readonly record: XmlRecord,
  ) {}

  setFromText(name: string, text: string): void {
    const { definition, values } = this.record;
    const position = this.positionOf(name);
    if (position < 0) this.leaveOut(name);
    else values[position] = valueOfText(text, definition.attributes[position].type, this.conversion);
  }

  open(name: string, attributes: XmlAttributes): XmlFrame {
    const { conversion } = this;
    const { id, definition, values } = this.record;
    const position = this.positionOf(name);
    if (position >= 0) {
      return valueFrame(conversion, definition.attributes[position].type, attributes, (value) => {
        // A list's element may be repeated, once for each item.
        const known = values[position];
        if (Array.isArray(known) && Array.isArray(value)) for (const item of value) known.push(item);
        else values[position] = value;
      });
    }
    const inverse = definition.inverses.find((candidate) => candidate.name === name);
    if (!inverse) return this.leaveOut(name);
    return valueFrame(conversion, { kind: 'SET', min: 0, of: inverse.entity }, attributes, (value) => {
      for (const relation of referencedIds(value)) conversion.writer.link(relation, inverse, id);
    });
  }

  close(): void {
    restoreRows(this.record.definition, this.record.values, this.conversion);
    this.conversion.writer.add(this.record);
  }

  private positionOf(name: string): number {
    const position = this.record.definition.positionOf(name);
    return position >= 0 ? position : this.record.definition.positionOf(CORRECTED_NAMES.get(name) ?? '');
  }

  private leaveOut(name: string): XmlFrame {
    this.conversion.warn(`${this.record.definition.name} has no attribute ${name}, so its value was left out`);
    return IGNORED;
  }
}

/** The frame for an attribute's element, which may itself be the entity or the typed value that it holds. */
function valueFrame(
  conversion: Conversion,
  type: TypeReference,
  attributes: XmlAttributes,
  deliver: Deliver,
): XmlFrame {
  const { meta, values } = attributes;
  const frame = new ValueFrame(conversion, type, attributes, deliver);
  const statedType = meta.type?.replace(/^.*:/, '');
  if (!frame.holdsEntities || !(statedType || meta.ref || meta.href || values.length > 0)) return frame;
  const item = frame.openItem(statedType ?? frame.leaf, attributes);
  return {
    open: (...child) => item.open(...child),
    addText: (text) => item.addText?.(text),
    close: () => (item.close?.(), frame.close()),
  };
}

class ValueFrame implements XmlFrame {
  readonly leaf: string;
  readonly holdsEntities: boolean;
  private readonly depth: number;
  private readonly items: { value: Value; place: number[] }[] = [];
  private text = '';
  /** Set once a child shows that this element stands for an entity of the declared class. */
  private entity?: XmlFrame;

  constructor(
    private readonly conversion: Conversion,
    private readonly type: TypeReference,
    private readonly attributes: XmlAttributes,
    private readonly deliver: Deliver,
  ) {
    const { schema } = conversion;
    ({ leaf: this.leaf, depth: this.depth } = leafOf(schema, type));
    this.holdsEntities = this.leaf.startsWith('Ifc') && schema.type(this.leaf)?.kind !== 'enumeration';
  }

  open(name: string, attributes: XmlAttributes): XmlFrame {
    if (!/^Ifc|-wrapper$|^Seq-/.test(name) && this.conversion.schema.entity(this.leaf)) {
      this.entity ??= this.openItem(this.leaf, this.attributes);
    }
    return this.entity ? this.entity.open(name, attributes) : this.openItem(name, attributes);
  }

  openItem(name: string, attributes: XmlAttributes): XmlFrame {
    const { conversion, leaf } = this;
    const add: Deliver = (value) =>
      void this.items.push({ value, place: attributes.meta.pos?.trim().split(/\s+/).map(Number) ?? [] });
    if (name.startsWith('Seq-')) return new ValueFrame(conversion, { kind: 'LIST', min: 0, of: leaf }, attributes, add);
    const typeName = name.replace(/-wrapper$/, '');
    const type = conversion.schema.type(typeName);
    if (!this.holdsEntities) return new ValueFrame(conversion, type?.name ?? leaf, attributes, add);
    if (!type && typeName === name) return entityFrame(conversion, name, attributes, add);
    if (!type) conversion.warn(`${typeName} is not a type of the schema, so its value was read as text`);
    return new ValueFrame(conversion, type?.name ?? 'STRING', attributes, (value) =>
      add(value === null ? null : new Typed(type?.name ?? 'IfcText', value)),
    );
  }

  addText(text: string): void {
    if (this.items.length === 0) this.text += text;
  }

  close(): void {
    this.entity?.close?.();
    if (this.items.length > 0) this.deliver(this.depth === 0 ? this.items[0].value : this.list());
    else if (this.attributes.meta.nil === 'true') this.deliver(null);
    else
      this.deliver(
        valueOfText(this.text, this.type, this.conversion) ?? (this.depth > 0 && this.holdsEntities ? [] : null),
      );
  }

  private list(): Value[] {
    const { items } = this;
    if (items.every(({ place }) => place.length > 0))
      items.sort((a, b) => a.place[0] - b.place[0] || a.place[1] - b.place[1] || 0);
    const values = items.map(({ value }) => value);
    if (this.depth === 1) return values.length === 1 && Array.isArray(values[0]) ? values[0] : values;
    const inFirstRow = items.filter(({ place }) => place.length === 2 && place[0] === items[0].place[0]).length;
    const width = inFirstRow || Number(this.attributes.meta.arraySize?.trim().split(/\s+/)[1]);
    return width >= 1 && !Array.isArray(values[0]) ? inRows(values, Math.floor(width)) : values;
  }
}
