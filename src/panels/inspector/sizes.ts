import { inWords } from '../../model/class-words';
import { propertySetsOf } from '../../model/properties';
import { readAttributes, type PropertyReading } from '../../model/read-property';
import { mapNumbers, type ValueWithUnit, type UnitSystem } from '../../model/unit-systems';
import { defaultUnit, toSi, unitTypeOf } from '../../model/units';
import { COMPUTED_VOLUME } from '../../query/key-labels';
import type { Entity } from '../../step/entity';
import type { StepFile } from '../../step/step-file';
import type { ShapeSizes } from './measure-shape';
import { measureLineOf, measureText, type MeasureText } from './measure-text';
import { section, type InspectorRow, type InspectorSection } from './sheet';
import { sizeFormOf, type SizeDimension, type SizeForm } from './size-forms';
import { standardProperties } from './what-it-is';

export interface Size {
  dimension: SizeDimension;
  label: string;
  origin: 'stated' | 'measured';
  measure: ValueWithUnit;
  /** Where the file states it. */
  key?: string;
}

/** Revit and Tekla write their sizes as plain properties, in sets of these names. */
const SIZE_SETS = /dimensions|quantit/i;
/** Net and gross, or a wall's axis and its faces, differ by less. A wrong unit differs by far more. */
const FAR_RATIO = 1.5;
const LENGTH = { dataType: 'IfcLengthMeasure', symbol: 'm' };
const KINDS: Partial<Record<SizeDimension, typeof LENGTH>> = {
  area: { dataType: 'IfcAreaMeasure', symbol: 'm²' },
  volume: { dataType: 'IfcVolumeMeasure', symbol: 'm³' },
  weight: { dataType: 'IfcMassMeasure', symbol: 'kg' },
};

/** A value in SI units as a measure in the file's unit, or in the SI unit if the file has none. */
export function inFileUnit(file: StepFile, dimension: SizeDimension, value: number | number[]): ValueWithUnit {
  const { dataType, symbol } = KINDS[dimension] ?? LENGTH;
  const unit = defaultUnit(file, dataType) ?? { symbol, scale: 1, offset: 0 };
  return { value: mapNumbers(value, (number) => number / unit.scale), dataType, unit };
}

function statedSizes(entity: Entity, { stated, labels }: SizeForm): Size[] {
  const sets = propertySetsOf(entity);
  const ordered = [
    ...sets.filter(({ kind }) => kind === 'quantities'),
    ...sets.filter(({ name }) => SIZE_SETS.test(name)),
  ];
  const readings: (PropertyReading & { set?: string })[] = [
    ...(entity.definition?.attribute('OverallWidth') ? readAttributes(entity, []) : []),
    ...ordered.flatMap(({ properties }) => properties),
    // A type's length is that of the stock, and not of this piece.
    ...standardProperties(entity).filter(({ name, source }) => name === 'Length' && source !== 'type'),
  ];
  return (Object.entries(stated) as [SizeDimension, string[]][]).flatMap(([dimension, names]) => {
    const unitType = unitTypeOf((KINDS[dimension] ?? LENGTH).dataType);
    const fitting = readings.filter(
      ({ value, dataType = '' }) => typeof value === 'number' && value > 0 && unitTypeOf(dataType) === unitType,
    );
    const found = names.map((wanted) => fitting.find(({ name }) => name === wanted)).find(Boolean);
    if (!found) return [];
    const { name, set, value, dataType, unit } = found;
    const label = labels?.[name] ?? inWords(name);
    return {
      dimension,
      label,
      origin: 'stated',
      measure: { value, dataType, unit },
      key: set ? `${set}.${name}` : name,
    };
  });
}

function measuredSizes(file: StepFile, form: SizeForm, shape: ShapeSizes): Size[] {
  return Object.entries(form.measured(shape)).flatMap(([name, [label, value]]) => {
    const dimension = name as SizeDimension;
    return value ? { dimension, label, origin: 'measured', measure: inFileUnit(file, dimension, value) } : [];
  });
}

/** An element's main sizes: first those that the file states, then all that can be measured. */
export function sizesOf(entity: Entity, shape?: ShapeSizes): Size[] {
  const form = sizeFormOf(entity);
  return form ? [...statedSizes(entity, form), ...(shape ? measuredSizes(entity.file, form, shape) : [])] : [];
}

/** Nothing for the overall size, or where the unit is not known. */
export function inSi({ measure: { value, unit } }: Size): number | undefined {
  return typeof value === 'number' && unit ? toSi(value, unit) : undefined;
}

/** Says what the shape measures, if that is far from what the file states. Both are in SI units. */
export function disagreement(
  file: StepFile,
  dimension: SizeDimension,
  stated: number,
  measured: number,
  system: UnitSystem,
): string | undefined {
  const isFar = Math.max(stated / measured, measured / stated) > FAR_RATIO;
  return isFar
    ? `But measured: ${measureLineOf(measureText(inFileUnit(file, dimension, measured), system, true))}`
    : undefined;
}

/** Whether a volume would be measured for the element, if only its shape enclosed one. */
export function lacksVolume(entity: Entity, shape: ShapeSizes | undefined): boolean {
  return shape !== undefined && shape.volume === undefined && 'volume' in (sizeFormOf(entity)?.measured(shape) ?? {});
}

/** `4.2 × 0.3 × 2.7 m`, or with a unit on each where they differ. */
function overallText(measure: ValueWithUnit, system: UnitSystem): MeasureText {
  const sides = (measure.value as number[]).map((value) => measureText({ ...measure, value }, system, true));
  const [{ unit }] = sides;
  const isShared = sides.every((side) => side.unit === unit);
  return {
    text: sides.map((side) => (isShared ? side.text : measureLineOf(side))).join(' × '),
    unit: isShared ? unit : undefined,
  };
}

function sizeRow({ dimension, label, origin, measure, key }: Size, system: UnitSystem): InspectorRow {
  if (origin === 'stated')
    return { name: label, ...measureText(measure, system, true), origin, key, value: measure, description: key };
  const { text, unit } = dimension === 'overall' ? overallText(measure, system) : measureText(measure, system, true);
  return { name: label, text, unit, origin, key: dimension === 'volume' ? COMPUTED_VOLUME : undefined };
}

/** A size is measured only where the file does not state it. */
export function sizeSection(entity: Entity, shape: ShapeSizes | undefined, system: UnitSystem): InspectorSection {
  // A stated number with no unit could mean anything, so it gives way to a measured one.
  const sizes = sizesOf(entity, shape).sort((a, b) => Number(!a.measure.unit) - Number(!b.measure.unit));
  const dimensions = Object.keys(sizeFormOf(entity)?.stated ?? {});
  const isMaterial = (dimension: string): boolean => dimension === 'volume' || dimension === 'weight';
  const inOrder = [...dimensions.filter((each) => !isMaterial(each)), 'overall', ...dimensions.filter(isMaterial)];
  const shown = inOrder.flatMap((wanted) => sizes.find(({ dimension }) => dimension === wanted) ?? []);
  const rows = shown.map((size): InspectorRow => {
    const measured = sizes.find(({ dimension, origin }) => dimension === size.dimension && origin === 'measured');
    const [own, drawn] = [size, measured].map((each) => each && inSi(each));
    const note = own && drawn ? disagreement(entity.file, size.dimension, own, drawn, system) : undefined;
    return { ...sizeRow(size, system), note };
  });
  if (lacksVolume(entity, shape) && !shown.some(({ dimension }) => dimension === 'volume'))
    rows.push({ name: 'Volume', text: '', note: 'The shape encloses nothing' });
  return section('Sizes', rows, { kind: 'sizes' });
}
