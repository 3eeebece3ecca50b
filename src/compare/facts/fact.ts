import type { PropertyReading } from '../../model/read-property';
import type { ChangeKind } from '../comparison';

export type FactValue = Pick<PropertyReading, 'value' | 'dataType' | 'unit' | 'definingUnit'>;

/** One thing that the inspector says of an element. */
export interface Fact extends FactValue {
  kind: ChangeKind;
  name: string;
  /** What pairs it with the other version's fact, where its name depends on the schema. */
  key?: string;
  /** The order and the repeats of its list mean nothing. */
  isUnordered?: boolean;
  /** A detail that only some ways of writing can hold. It is compared where both versions have it. */
  isDetail?: boolean;
}

export function isUnset(value: FactValue['value']): boolean {
  if (typeof value === 'string') return value.trim() === '';
  return value === null || (Array.isArray(value) && value.length === 0);
}
