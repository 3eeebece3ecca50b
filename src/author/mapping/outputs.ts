import type { Scalar } from '../../model/plain-value';
import { scalarsOf } from '../../query/value-filter';
import type { Schema } from '../../schema/schema';
import type { StandardSets } from '../../schema/standard-sets';
import { LintelError } from '../../base/errors';
import type { StepFile } from '../../step/step-file';
import { Ref } from '../../step/values';
import { defaultType } from '../attributes';
import { chooseClass, familyOf } from '../edit/class-choice';
import type { EditValue } from '../edit/edit';
import { refuse } from '../edit/refuse';
import type { PropertyEdit } from '../edit/set-property';
import { convert } from '../edit/typed-values';
import { faultAt, type Output, type MappingRule, type ValueType } from './rules';
import type { MappingSource } from './sources';

/** An output as it comes out for one source. `keep` leaves the source property where it is. */
export type Effect = { line: number; target: string } & (
  | { kind: 'keep' }
  | { kind: 'property'; edit: Omit<PropertyEdit, 'elements'> }
  | { kind: 'product'; class: string; predefinedType?: string }
  | { kind: 'buildingstorey'; name: string }
  | { kind: 'space'; name: string }
);
type OutputOf<Kind> = Extract<Output, { kind: Kind }>;

const DEFAULT_SET = 'Properties';
const DATA_TYPES: Record<ValueType, string> = {
  real: 'IfcReal',
  integer: 'IfcInteger',
  boolean: 'IfcBoolean',
  string: 'IfcLabel',
};

function valueTypeOf(schema: Schema, dataType: string | undefined): ValueType {
  const base = schema.underlying(dataType ?? 'STRING');
  if (base === 'BOOLEAN' || base === 'LOGICAL') return 'boolean';
  return base === 'INTEGER' ? 'integer' : base === 'REAL' || base === 'NUMBER' ? 'real' : 'string';
}

function fits(schema: Schema, value: Scalar, dataType: string): boolean {
  try {
    convert(value, dataType, schema, '');
    return true;
  } catch (error) {
    if (error instanceof LintelError) return false;
    throw error;
  }
}

function propertyEffect(
  output: OutputOf<'property'>,
  source: MappingSource,
  file: StepFile,
  standards: StandardSets,
): Effect {
  const { schema } = file;
  const { property } = source;
  const parts = (output.name ?? '').split('\\').map((part) => part.trim());
  const set = parts.length > 1 ? parts.shift()! : property?.set || DEFAULT_SET;
  const name = parts.map((part) => part || source.name);
  const common = { line: output.line, target: [set, ...name].join('.') };
  const sourceType = valueTypeOf(schema, property?.dataType);
  const inPlace = set === property?.set && name.join('.') === property.name;
  const standard = standards.property(set, name.join('.'))?.dataType;
  const type = output.type ?? (standard && !inPlace ? valueTypeOf(schema, standard) : sourceType);

  if (property && output.value === undefined && type === sourceType) {
    if (inPlace) return { ...common, kind: 'keep' };
    const own = file.entity(property.id)!.get('Unit');
    const measure = { dataType: property.dataType, unit: own instanceof Ref ? own : null };
    return {
      ...common,
      kind: 'property',
      edit: { set, name, value: property.value as EditValue, ...measure, copyOf: property.id },
    };
  }
  const values = scalarsOf(source.value);
  const value = output.value ?? (values.length > 1 ? values.join('; ') : (values[0] ?? null));
  const keepsMeasure = inPlace && type === sourceType ? property.dataType : undefined;
  const standardType = standard && valueTypeOf(schema, standard) === type ? standard : undefined;
  const plainType = type === 'string' ? defaultType(String(value)) : DATA_TYPES[type];
  let dataType = keepsMeasure ?? standardType ?? plainType;
  if (!fits(schema, value, dataType)) {
    if (output.type || standard) refuse(`"${value}" is not of type ${type}`);
    dataType = defaultType(String(value));
  }
  const unit = dataType === keepsMeasure ? file.entity(property!.id)!.get('Unit') : null;
  return { ...common, kind: 'property', edit: { set, name, value, dataType, unit: unit instanceof Ref ? unit : null } };
}

function productEffect({ line, predefinedType: given }: OutputOf<'product'>, value: string, schema: Schema): Effect {
  const [className, predefinedType = given] = value.split(/[\s.\\/:]+/).filter(Boolean);
  const { occurrence } = chooseClass(schema, className ?? value, predefinedType);
  if (familyOf(occurrence) !== 'IfcElement') refuse(`${className} is not a class of elements`);
  return { kind: 'product', line, target: 'class', class: className, predefinedType };
}

/** Throws `LintelError` if the source's value does not suit the output. */
export function effectOf(output: Output, source: MappingSource, file: StepFile, standards: StandardSets): Effect {
  if (output.kind === 'property') return propertyEffect(output, source, file, standards);
  const value = output.value ?? (scalarsOf(source.value).join('; ').trim() || refuse('the value is empty'));
  if (output.kind === 'product') return productEffect(output, value, file.schema);
  return { kind: output.kind, line: output.line, target: output.kind === 'space' ? 'space' : 'storey', name: value };
}

/** Runs something for the output on a line, and names that line if it is refused. */
export function atLine<T>(line: number, run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw error instanceof LintelError ? faultAt(line, error.message) : error;
  }
}

/** Refuses the outputs that no source could make right, whether or not their rule matches. */
export function checkOutputs(rules: MappingRule[], schema: Schema): void {
  for (const output of rules.flatMap(({ to }) => to)) {
    const { line, value } = output;
    if (value === undefined) continue;
    if (output.kind === 'product') atLine(line, () => productEffect(output, value, schema));
    if (output.kind !== 'property' || !output.type || fits(schema, value, DATA_TYPES[output.type])) continue;
    throw faultAt(line, `"${value}" is not of type ${output.type}`);
  }
}
