import { formatNumber } from '../../model/format-value';
import { projectUnits, readUnit, type Unit } from '../../model/units';
import type { Entity } from '../../step/entity';
import { CostFault } from './money';

/** So much of a length, an area, a volume, a mass, a time or a count. */
export interface CostMeasure {
  amount: number;
  /** `length`, `area` and so on. */
  kind: string;
  /** Missing for a plain count, and where the file declares none. */
  unit?: Unit;
}

export const COUNT = 'count';

const QUANTITY_KINDS: Record<string, string> = {
  IfcQuantityLength: 'length',
  IfcQuantityArea: 'area',
  IfcQuantityVolume: 'volume',
  IfcQuantityWeight: 'mass',
  IfcQuantityTime: 'time',
};
const SIZED_KINDS = Object.values(QUANTITY_KINDS);

/** The kind that a name such as `AREAUNIT` or `IFCAREAMEASURE` speaks of. */
export const kindNamed = (name = ''): string | undefined =>
  SIZED_KINDS.find((kind) => new RegExp(`^(IFC(POSITIVE|NONNEGATIVE)?)?${kind}(UNIT|MEASURE)$`, 'i').test(name));

export const projectUnit = (owner: Entity, kind: string): Unit | undefined =>
  projectUnits(owner.file).get(`${kind.toUpperCase()}UNIT`);

/** Reads an IfcPhysicalSimpleQuantity. */
export function readQuantity(quantity: Entity): CostMeasure | undefined {
  // Each holds its value in its fourth attribute, under a name of its own.
  const attribute = quantity.is('IfcPhysicalSimpleQuantity') ? quantity.definition?.attributes[3] : undefined;
  const amount = attribute && quantity.number(attribute.name);
  if (amount === undefined) return undefined;
  const own = quantity.ref('Unit');
  const kind = QUANTITY_KINDS[quantity.className] ?? kindNamed(own?.enum('UnitType')) ?? COUNT;
  return { amount, kind, unit: readUnit(own) ?? projectUnit(quantity, kind) };
}

/** Reads an IfcMeasureWithUnit. */
export function readMeasure(measure: Entity): CostMeasure | undefined {
  const amount = measure.number('ValueComponent');
  const unit = measure.ref('UnitComponent');
  const type = unit?.enum('UnitType') ?? 'USERDEFINED';
  const other = type === 'USERDEFINED' ? COUNT : type.replace(/UNIT$/, '').toLowerCase();
  return amount === undefined ? undefined : { amount, kind: kindNamed(type) ?? other, unit: readUnit(unit) };
}

export const unitWords = ({ kind, unit }: CostMeasure): string => unit?.symbol ?? (kind === COUNT ? 'a count' : kind);

export function basisWords({ amount, unit }: CostMeasure): string {
  return `per ${[amount === 1 && unit ? '' : formatNumber(amount), unit?.symbol].filter(Boolean).join(' ')}`;
}

/** The amount of a measure in the unit of another. A unit that the file does not declare is SI. */
export function amountIn(measure: CostMeasure, target: CostMeasure): number {
  const [from, to] = [measure.unit, target.unit];
  const areUnrelated = from && to && (from.nominal || to.nominal) && from.symbol !== to.symbol;
  if (measure.kind !== target.kind || areUnrelated)
    throw new CostFault('mixed-units', `The units do not agree: ${unitWords(target)} and ${unitWords(measure)}.`);
  return from?.scale === to?.scale ? measure.amount : (measure.amount * (from?.scale ?? 1)) / (to?.scale ?? 1);
}
