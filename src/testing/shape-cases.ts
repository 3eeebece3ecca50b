import { meshModel } from '../geometry/mesh-model';
import type { GeometrySummary, MeshBatch } from '../geometry/mesh-batch';
import { summarize } from '../geometry/summaries';
import { chooseSchema } from '../schema/choose-schema';
import { loadSchema } from '../schema/load-schema';
import type { Schema } from '../schema/schema';
import { typeNameOf, type TypeReference } from '../schema/table';
import type { Warning } from '../base/errors';
import type { StepFile } from '../step/step-file';
import { Binary, Enum, Ref, Typed, type Value } from '../step/values';
import { writeRecord } from '../step/write-values';
import { openRecords } from './files';

/** A record to be. Lengths are in metres and angles in radians, whatever units the file is then written in. */
export class ShapeDraft {
  constructor(
    readonly className: string,
    readonly attributes: Record<string, unknown>,
  ) {}
}

/** A number whose kind the schema does not tell. */
class Measure {
  constructor(
    readonly type: string,
    readonly value: number,
    readonly unit?: keyof CaseUnits,
  ) {}
}

/** File units in a metre and in a radian. */
export interface CaseUnits {
  length: number;
  angle: number;
}

export const SI: CaseUnits = { length: 1, angle: 1 };
export const MILLIMETRES_AND_DEGREES: CaseUnits = { length: 1000, angle: 180 / Math.PI };
export const FEET: CaseUnits = { length: 1 / 0.3048, angle: 1 };

export const ifc = (name: string, attributes: Record<string, unknown> = {}): ShapeDraft =>
  new ShapeDraft(`Ifc${name}`, attributes);
export const along = (metres: number): Measure => new Measure('IfcLengthMeasure', metres, 'length');
export const parameter = (value: number): Measure => new Measure('IfcParameterValue', value);
export const angle = (radians: number): Measure => new Measure('IfcParameterValue', radians, 'angle');

export interface CaseOptions {
  schema?: string;
  units?: CaseUnits;
  /** Points are rounded to this many metres, and directions to this step. */
  rounding?: { points: number; directions: number };
  /** In metres: the precision that the file states. */
  precision?: number;
}

class Writer {
  readonly ids = new Map<ShapeDraft, number>();
  readonly records: string[] = [];

  constructor(
    private readonly schema: Schema,
    private readonly units: CaseUnits,
    private readonly rounding?: CaseOptions['rounding'],
  ) {}

  add(draft: ShapeDraft): Ref {
    if (!this.ids.has(draft)) {
      const id = this.ids.set(draft, this.ids.size + 1).size;
      const definition = this.schema.entity(draft.className);
      const stray = Object.keys(draft.attributes).find((name) => !definition?.attribute(name));
      if (!definition || stray) throw new Error(`${this.schema.name} has no ${draft.className} ${stray ?? ''}`);
      const values = definition.attributes.map(({ name, type }) => this.value(draft.attributes[name], type));
      this.records.push(writeRecord(id, draft.className, this.rounded(draft, values), this.schema));
    }
    return new Ref(this.ids.get(draft)!);
  }

  private rounded({ className }: ShapeDraft, values: Value[]): Value[] {
    if (!this.rounding || !/^Ifc(CartesianPoint|Direction$)/.test(className)) return values;
    const step = className === 'IfcDirection' ? this.rounding.directions : this.rounding.points * this.units.length;
    const decimals = Math.max(0, Math.ceil(-Math.log10(step) - 0.001));
    const round = (value: Value): Value =>
      Array.isArray(value) ? value.map(round) : typeof value === 'number' ? Number(value.toFixed(decimals)) : value;
    return values.map(round);
  }

  private value(given: unknown, type: TypeReference): Value {
    const underlying = this.schema.underlying(type);
    const kind = typeof underlying === 'string' ? this.schema.type(underlying)?.kind : undefined;
    if (given instanceof ShapeDraft) return this.add(given);
    if (given instanceof Typed || given instanceof Binary) return given;
    if (given instanceof Measure) {
      const value = given.value * (given.unit ? this.units[given.unit] : 1);
      return kind === 'select' ? new Typed(given.type, value) : value;
    }
    if (Array.isArray(given))
      return given.map((item) => this.value(item, typeof underlying === 'string' ? type : underlying.of));
    if (typeof given === 'boolean') return new Enum(given ? 'T' : 'F');
    if (typeof given === 'string') return kind === 'enumeration' ? new Enum(given) : given;
    if (typeof given !== 'number') return null;
    return (
      given *
      (/LengthMeasure/.test(typeNameOf(type))
        ? this.units.length
        : /PlaneAngle/.test(typeNameOf(type))
          ? this.units.angle
          : 1)
    );
  }
}

function lengthUnit(perMetre: number): ShapeDraft {
  const metre = (Prefix?: string): ShapeDraft => ifc('SIUnit', { UnitType: 'LENGTHUNIT', Name: 'METRE', Prefix });
  if (perMetre === 1 || perMetre === 1000) return metre(perMetre === 1 ? undefined : 'MILLI');
  const ConversionFactor = ifc('MeasureWithUnit', {
    ValueComponent: new Typed('IfcLengthMeasure', 1 / perMetre),
    UnitComponent: metre(),
  });
  return ifc('ConversionBasedUnit', { UnitType: 'LENGTHUNIT', Name: 'FOOT', ConversionFactor });
}

function projectIn(units: CaseUnits): ShapeDraft {
  const radian = ifc('SIUnit', { UnitType: 'PLANEANGLEUNIT', Name: 'RADIAN' });
  const factor = ifc('MeasureWithUnit', {
    ValueComponent: new Typed('IfcPlaneAngleMeasure', 1 / units.angle),
    UnitComponent: radian,
  });
  const Units = [
    lengthUnit(units.length),
    units.angle === 1
      ? radian
      : ifc('ConversionBasedUnit', { UnitType: 'PLANEANGLEUNIT', Name: 'DEGREE', ConversionFactor: factor }),
  ];
  return ifc('Project', { UnitsInContext: ifc('UnitAssignment', { Units }) });
}

/** A file with these records and all that they refer to. The first gets id 1. */
export async function openDrafts(
  drafts: ShapeDraft[],
  { schema = 'IFC4X3_ADD2', units = SI, rounding, precision }: CaseOptions = {},
): Promise<StepFile> {
  const writer = new Writer(await loadSchema(chooseSchema(schema)), units, rounding);
  for (const draft of [...drafts, projectIn(units)]) writer.add(draft);
  if (precision) writer.add(ifc('GeometricRepresentationContext', { Precision: precision * units.length }));
  return openRecords(writer.records.join('\n'), schema);
}

export function shapeOf(Items: ShapeDraft[], RepresentationIdentifier = 'Body'): ShapeDraft {
  return ifc('ProductDefinitionShape', {
    Representations: [ifc('ShapeRepresentation', { RepresentationIdentifier, Items })],
  });
}

export const proxy = (item: ShapeDraft, ObjectPlacement?: ShapeDraft): ShapeDraft =>
  ifc('BuildingElementProxy', { Representation: shapeOf([item]), ObjectPlacement });

export interface DrawnCase {
  file: StepFile;
  batches: MeshBatch[];
  /** Of the first record. */
  summary?: GeometrySummary;
  warnings: Warning[];
}

/** Meshes a product, or an item as a product's body. Further records, such as styles, may follow it. */
export async function draw(subject: ShapeDraft | ShapeDraft[], options: CaseOptions = {}): Promise<DrawnCase> {
  const [first, ...others] = [subject].flat();
  const schema = await loadSchema(chooseSchema(options.schema ?? 'IFC4X3_ADD2'));
  const file = await openDrafts(
    [schema.entity(first.className)?.is('IfcProduct') ? first : proxy(first), ...others],
    options,
  );
  const batches: MeshBatch[] = [];
  for await (const batch of meshModel(file)) batches.push(batch);
  const { summaries, warnings } = await summarize(batches);
  return { file, batches, summary: summaries.get(1), warnings };
}
