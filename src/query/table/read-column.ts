import { formatValue, withUnit } from '../../model/format-value';
import { toSi, unitTypeOf, type Unit } from '../../model/units';
import type { Entity } from '../../step/entity';
import { COMPUTED_VOLUME, FILE_NAME, isComputed, keyLabel } from '../key-labels';
import { classificationReader, keyReader, type KeyValue } from '../keys';
import type { Pace } from '../../base/progress';
import { eachElement } from '../pace';
import { measureReader } from './read-measure';
import type { Cell, Column, TableSource } from './table';
import { levelLabel } from '../../model/classifications';

export interface ColumnValues {
  column: Column;
  /** One for each element of the sources, in order. */
  cells: Cell[];
  /** Its numbers are amounts, which a temperature, a ratio or a U-value is not. */
  additive: boolean;
}

type Reading = KeyValue & Pick<Cell, 'gap' | 'hollow'>;

const VOLUME = {
  quantity: 'volume',
  dataType: 'IfcVolumeMeasure',
  unit: { symbol: 'm³', scale: 1, offset: 0 },
} as const;
const AREA = { quantity: 'area', dataType: 'IfcAreaMeasure', unit: { symbol: 'm²', scale: 1, offset: 0 } } as const;
const ADDITIVE =
  /^Ifc(Positive|NonNegative)?(Real|Integer|(Length|Area|Volume|Mass|Count|Time|Monetary|Numeric|Power|Energy|Force|LuminousFlux|(Mass|Volumetric)FlowRate)Measure)$/;
const EMPTY: Cell = { value: null };

const textOf = ({ value, unit, definingUnit }: KeyValue): string =>
  withUnit(formatValue(value, definingUnit?.symbol), unit?.symbol);

/** Several values, as of a wall's materials, become one text, so that the element has one row and counts once. */
function joined(values: KeyValue[]): Reading {
  const distinct = values.length > 1 ? [...new Map(values.map((one) => [textOf(one), one])).values()] : values;
  const set = distinct.filter(({ value }) => value !== null && value !== '');
  if (set.length === 1 && typeof set[0].value !== 'object') return set[0];
  return { value: set.map(textOf).filter(Boolean).join('; ') || null };
}

function readerOf(key: string): (element: Entity, source: TableSource) => Reading {
  if (key.toLowerCase() === FILE_NAME) return (_, { name }) => ({ value: name ?? null });
  if (isComputed(key)) {
    const { quantity, ...type } = key.toLowerCase() === COMPUTED_VOLUME ? VOLUME : AREA;
    const read = measureReader(quantity);
    return (element, source) => ({ ...read(element, source), ...type });
  }
  const classifications = classificationReader(key);
  if (classifications)
    return (element) =>
      joined(classifications(element).map((own) => ({ value: levelLabel(own) || (own.system?.name ?? null) })));
  const read = keyReader(key);
  return (element) => joined(read(element));
}

/** Numbers of one kind, such as lengths, are all given in the unit of the first. */
class UnitMerger {
  readonly convertedFrom = new Set<string>();
  private readonly unitsByKind = new Map<string, Unit>();

  cellOf(value: number, { unit, dataType }: KeyValue): Cell {
    const kind = unit && !unit.nominal && dataType && unitTypeOf(dataType);
    if (!kind) return { value, unit: unit?.symbol };
    if (!this.unitsByKind.has(kind)) this.unitsByKind.set(kind, unit);
    const target = this.unitsByKind.get(kind)!;
    if (target.scale === unit.scale && target.offset === unit.offset) return { value, unit: target.symbol };
    this.convertedFrom.add(unit.symbol);
    return { value: (toSi(value, unit) - target.offset) / target.scale, unit: target.symbol };
  }
}

/** Reads one key for all elements of all sources. */
export async function readColumn(sources: readonly TableSource[], key: string, pace?: Pace): Promise<ColumnValues> {
  const read = readerOf(key);
  const merger = new UnitMerger();
  const cells: Cell[] = [];
  const units = new Set<string | undefined>();
  const dataTypes = new Set<string | undefined>();
  let hasText = false;
  await eachElement(sources, pace, (element, source) => {
    const reading = read(element, source);
    const { value, gap, hollow } = reading;
    if (typeof value === 'number') {
      cells.push({ ...merger.cellOf(value, reading), ...(hollow && { hollow }) });
      units.add(cells.at(-1)!.unit);
      dataTypes.add(reading.dataType);
    } else if (typeof value === 'object') {
      cells.push(gap ? { value: null, gap } : EMPTY);
    } else {
      cells.push({ value });
      hasText = true;
    }
  });
  const column: Column = {
    key,
    label: keyLabel(key),
    numeric: isComputed(key) || (units.size > 0 && !hasText),
    unit: units.size === 1 ? [...units][0] : undefined,
    convertedFrom: [...merger.convertedFrom],
    computed: isComputed(key),
  };
  const additive = isComputed(key) || (units.size > 0 && [...dataTypes].every((type) => ADDITIVE.test(type ?? '')));
  return { column, cells, additive };
}
