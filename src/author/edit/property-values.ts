import { dataTypeOf, type Scalar } from '../../model/plain-value';
import { unitTypeOf } from '../../model/units';
import type { StandardProperty } from '../../schema/standard-sets';
import { Typed, type Ref, type Value } from '../../step/values';
import { defaultType } from '../attributes';
import type { EditValue } from './edit';
import { refuse } from './refuse';
import { unitFor } from './property-units';
import type { Transaction } from './transaction';
import { convert, valueTypeNamed } from './typed-values';
import { typeNameOf } from '../../schema/table';

export interface NewValue {
  value: EditValue;
  dataType?: string;
  /** A symbol, a unit of the file, or `null` for the project's. */
  unit?: string | Ref | null;
}

const QUANTITY_CLASSES: Record<string, string> = {
  LENGTHUNIT: 'IfcQuantityLength',
  AREAUNIT: 'IfcQuantityArea',
  VOLUMEUNIT: 'IfcQuantityVolume',
  MASSUNIT: 'IfcQuantityWeight',
  TIMEUNIT: 'IfcQuantityTime',
  COUNTUNIT: 'IfcQuantityCount',
};

/** The values that go into each attribute of a property of this class. */
function valuesByAttribute(className: string, value: EditValue, name: string): Record<string, Scalar | Scalar[]> {
  const isScalar = value === null || typeof value !== 'object';
  switch (className) {
    case 'IfcPropertySingleValue':
      return isScalar ? { NominalValue: value } : refuse(`${name} holds one value.`);
    case 'IfcPropertyEnumeratedValue':
    case 'IfcPropertyListValue': {
      if (!isScalar && !Array.isArray(value)) return refuse(`${name} holds a list of values.`);
      const list = [value].flat().filter((item) => item !== null);
      return {
        [className === 'IfcPropertyListValue' ? 'ListValues' : 'EnumerationValues']: list.length > 0 ? list : null,
      };
    }
    case 'IfcPropertyBoundedValue': {
      if (isScalar || !('lower' in value)) return refuse(`${name} holds a range, with a lower and an upper end.`);
      const setPoint = value.setPoint === undefined ? undefined : { SetPointValue: value.setPoint };
      return { LowerBoundValue: value.lower, UpperBoundValue: value.upper, ...setPoint };
    }
    case 'IfcPropertyTableValue':
      if (isScalar || !('defined' in value)) return refuse(`${name} holds a table of defining and defined values.`);
      return { DefiningValues: value.defining, DefinedValues: value.defined };
    default:
      return refuse(`${name} is an ${className}, which holds no value to set.`);
  }
}

function assignUnit(tx: Transaction, id: number, unit: NewValue['unit'], type: string, was: string | undefined): void {
  const attribute = ['Unit', 'DefinedUnit'].find((name) => tx.classOf(id)!.attribute(name));
  if (!attribute) {
    if (typeof unit === 'string' && unitFor(tx, type, unit))
      refuse('An enumerated value cannot have a unit of its own.');
  } else if (unit !== undefined) tx.set(id, attribute, typeof unit === 'string' ? unitFor(tx, type, unit) : unit);
  else if (was && unitTypeOf(was) !== unitTypeOf(type)) tx.set(id, attribute, null);
}

function assignQuantity(tx: Transaction, id: number, { value, dataType, unit }: NewValue, name: string): void {
  const { name: attribute, type } = tx.classOf(id)!.attributes[3];
  const typeName = typeNameOf(type);
  if (dataType && unitTypeOf(dataType) !== unitTypeOf(typeName)) {
    refuse(`${name} is a quantity of type ${typeName}. Remove it and add it again to change that.`);
  }
  if (value === null || typeof value === 'object') refuse(`${name} must be a number.`);
  tx.set(id, attribute, convert(value, type, tx.schema, name));
  assignUnit(tx, id, unit, typeName, typeName);
}

/** Sets the value of a property or a quantity. It keeps its data type and unit unless others are given. */
export function assignValue(tx: Transaction, id: number, change: NewValue, standard?: StandardProperty): void {
  const { schema } = tx;
  const name = tx.text(id, 'Name') ?? `#${id}`;
  if (tx.is(id, 'IfcPhysicalSimpleQuantity')) return assignQuantity(tx, id, change, name);
  const values = Object.entries(valuesByAttribute(tx.classOf(id)!.name, change.value, name));
  const typeIn = (attribute: string): string | undefined => dataTypeOf(tx.get(id, attribute), schema);
  const measured = values.filter(([attribute]) => attribute !== 'DefiningValues');
  const was = measured.map(([attribute]) => typeIn(attribute)).find(Boolean);
  const guess = (given: Scalar | Scalar[]): string => defaultType([given].flat().find((item) => item !== null) ?? '');
  const type = valueTypeNamed(
    schema,
    change.dataType ??
      was ??
      standard?.definedType ??
      standard?.dataType ??
      guess(measured.flatMap(([, given]) => given)),
  );
  for (const [attribute, given] of values) {
    const own = attribute === 'DefiningValues' ? (typeIn(attribute) ?? standard?.dataType ?? guess(given)) : type;
    const wrap = (item: Scalar): Value => (item === null ? null : new Typed(own, convert(item, own, schema, name)));
    tx.set(id, attribute, Array.isArray(given) ? given.map(wrap) : wrap(given));
  }
  assignUnit(tx, id, change.unit, type, was);
}

/** Whether the change would leave the property as it is. It is tried on a copy, which then goes. */
export function alreadyHolds(tx: Transaction, id: number, change: NewValue): boolean {
  const trial = tx.copy(id);
  assignValue(tx, trial, change);
  const isSame = JSON.stringify(tx.values(trial)) === JSON.stringify(tx.values(id));
  tx.remove(trial);
  return isSame;
}

function classFor(value: EditValue, standard: StandardProperty | undefined): string {
  if (standard?.kind === 'enumerated') return 'IfcPropertyEnumeratedValue';
  if (standard?.kind === 'list' || Array.isArray(value)) return 'IfcPropertyListValue';
  if (value === null || typeof value !== 'object') return 'IfcPropertySingleValue';
  return 'lower' in value ? 'IfcPropertyBoundedValue' : 'IfcPropertyTableValue';
}

export function addProperty(tx: Transaction, Name: string, change: NewValue, standard?: StandardProperty): number {
  const { id } = tx.add('IfcPropertySingleValue', { Name });
  tx.reclass(id, tx.schema.entity(classFor(change.value, standard))!);
  assignValue(tx, id, change, standard);
  return id;
}

export function addQuantity(tx: Transaction, Name: string, change: NewValue, standard?: StandardProperty): number {
  const className =
    (change.dataType ? QUANTITY_CLASSES[unitTypeOf(change.dataType) ?? ''] : standard?.quantityClass) ??
    refuse(`${Name} is a quantity, so its data type must be a length, area, volume, mass, time or count measure.`);
  const { id } = tx.add(className, { Name, [tx.schema.entity(className)!.attributes[3].name]: 0 });
  assignQuantity(tx, id, change, Name);
  return id;
}
