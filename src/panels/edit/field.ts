import type { EditValue } from '../../author/edit/edit';
import type { PropertyReading } from '../../model/read-property';

/** Something about an element that a form can change. A name that is left out is asked for. */
export type Field =
  | { kind: 'attribute'; name?: string }
  | { kind: 'property'; set?: string; name?: string }
  | { kind: 'set'; set: string }
  | { kind: 'classification'; system?: string; code?: string }
  | { kind: 'class' }
  | { kind: 'container' };

/** An attribute or a property, as the elements to be edited have it. */
export interface FieldState {
  /** Whether any of them has it. */
  exists: boolean;
  kind: PropertyReading['kind'];
  /** Left out where they differ. */
  value?: EditValue;
  choices: string[];
  dataType?: string;
  unit?: string;
  /** They differ in unit, so an edit must name the one that the form shows. */
  unitVaries: boolean;
}

/** Who else has a set, or a code that comes from a type. */
export interface Sharers {
  /** How many other elements and types. */
  others: number;
  /** The name of the type that it comes from. */
  type?: string;
}
