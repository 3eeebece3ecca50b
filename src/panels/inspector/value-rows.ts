import { editableAttributes } from '../../author/edit/editable';
import type { AttributeReading } from '../../model/attributes';
import { formatValue, withUnit } from '../../model/format-value';
import type { Property, PropertySet } from '../../model/properties';
import type { PropertyReading } from '../../model/read-property';
import type { UnitSystem } from '../../model/unit-systems';
import { defaultUnit } from '../../model/units';
import type { Entity } from '../../step/entity';
import { measureLineOf, measureText } from './measure-text';
import { linkRow, section, type InspectorRow, type InspectorSection } from './sheet';

export function attributeRows(entity: Entity, attributes: AttributeReading[], system: UnitSystem): InspectorRow[] {
  const { file, definition } = entity;
  const editable = editableAttributes(file.schema, definition).map(({ name }) => name);
  return attributes.map(({ name, value, dataType, unit, links, length, derived }) => {
    const declared = { dataType, declaredBy: definition?.attribute(name)?.declaredBy };
    if (links) return { ...linkRow(name, links, length), ...declared };
    const field = editable.includes(name) ? ({ kind: 'attribute', name } as const) : undefined;
    const measure = { value, dataType, unit: unit ? defaultUnit(file, dataType) : undefined };
    const shown = derived ? { text: 'derived' } : measureText(measure, system);
    const key = entity.is('IfcProduct') && (field || value !== null) && name !== 'GlobalId' ? name : undefined;
    return {
      name,
      field,
      ...shown,
      total: length,
      key,
      value: key && value !== null ? measure : undefined,
      ...declared,
    };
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

export function propertyRow(property: PropertyReading & Partial<Property>, system: UnitSystem): InspectorRow {
  const { id, name, set, value, unit, dataType, description, reference, source, overrides } = property;
  const table = tableOf(property);
  return {
    name,
    // A table shows the stored values, so its line of text does too.
    ...measureText(property, table ? 'file' : system),
    key: set === undefined ? undefined : [set, name].filter(Boolean).join('.'),
    value: { value, unit, dataType },
    links: reference && [reference],
    table,
    subject: id,
    fromType: source === 'type',
    overrides: overrides && (measureLineOf(measureText(overrides, system)) || 'unset'),
    dataType,
    description,
  };
}

/** `isInherited` is false when the type itself is shown: then nothing needs the mark. */
export function setSection(
  { name, kind, source, properties }: PropertySet,
  isInherited: boolean,
  system: UnitSystem,
): InspectorSection {
  const fromType = isInherited && source === 'type';
  const rows = properties.map((property) => ({
    ...propertyRow(property, system),
    fromType: isInherited && !fromType && property.source === 'type',
  }));
  return section(name, rows, { key: `set ${name}`, kind, fromType });
}
