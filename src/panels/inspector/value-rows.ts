import { editableAttributes } from '../../author/edit/editable';
import type { AttributeReading } from '../../model/attributes';
import { formatProperty, formatValue, withUnit } from '../../model/format-value';
import type { Property, PropertySet } from '../../model/properties';
import type { PropertyReading } from '../../model/read-property';
import type { Entity } from '../../step/entity';
import { linkRow, section, type InspectorRow, type InspectorSection } from './sheet';

export function attributeRows({ file, definition }: Entity, attributes: AttributeReading[]): InspectorRow[] {
  const editable = editableAttributes(file.schema, definition).map(({ name }) => name);
  return attributes.map(({ name, value, dataType, unit, links, length, derived }) => {
    const declared = { dataType, declaredBy: definition?.attribute(name)?.declaredBy };
    if (links) return { ...linkRow(name, links, length), ...declared };
    const field = editable.includes(name) ? ({ kind: 'attribute', name } as const) : undefined;
    return { name, field, text: derived ? 'derived' : formatValue(value), unit, total: length, ...declared };
  });
}

function tableOf({ value, unit, definingUnit }: PropertyReading): string[][] | undefined {
  if (!value || typeof value !== 'object' || !('defining' in value) || value.defining.length === 0) return undefined;
  const heading = (title: string, symbol?: string): string => withUnit(title, symbol && `(${symbol})`);
  return [
    [heading('When', definingUnit?.symbol), heading('Value', unit?.symbol)],
    ...value.defining.map((defining, at) => [formatValue(defining), formatValue(value.defined[at] ?? null)]),
  ];
}

export function propertyRow(property: PropertyReading & Partial<Property>): InspectorRow {
  const { id, name, value, unit, definingUnit, dataType, description, reference, source, overrides } = property;
  return {
    name,
    text: formatValue(value, definingUnit?.symbol),
    unit: unit?.symbol,
    links: reference && [reference],
    table: tableOf(property),
    subject: id,
    fromType: source === 'type',
    overrides: overrides && (formatProperty(overrides) || 'unset'),
    dataType,
    description,
  };
}

/** `isInherited` is false when the type itself is shown: then nothing needs the mark. */
export function setSection({ name, kind, source, properties }: PropertySet, isInherited: boolean): InspectorSection {
  const fromType = isInherited && source === 'type';
  const rows = properties.map((property) => ({
    ...propertyRow(property),
    fromType: isInherited && !fromType && property.source === 'type',
  }));
  return section(name, rows, { key: `set ${name}`, kind, fromType });
}
