import type { PlainValue, Scalar } from '../../model/plain-value';
import type { PropertyValue } from '../../model/read-property';
import { unitTypeOf, type Unit } from '../../model/units';
import type { Tolerances } from '../comparison';
import type { Fact } from './fact';

/** A number that is another, rounded to this many digits or more, is the same number. */
const LEAST_DIGITS = 5;
/** Many exporters write sizes with this many decimals, however few digits that leaves. */
const SIZE_DECIMALS = 6;
/** What is left where a calculation should have given zero. */
const NOISE = 1e-9;
const HALF_A_CENT = 0.005;
const SIZE_UNITS = ['LENGTHUNIT', 'AREAUNIT', 'VOLUMEUNIT', 'PLANEANGLEUNIT'];

type ScalarTest = (a: Scalar, b: Scalar) => boolean;

/** Files round a degree to as few as four digits. */
function inSi(value: number, unit: Unit | undefined): number {
  if (!unit) return value;
  return unit.symbol === '°' ? (value * Math.PI) / 180 : value * unit.scale + unit.offset;
}

function isRoundingOf(short: number, long: number, isSize: boolean): boolean {
  if (isSize && Number(long.toFixed(SIZE_DECIMALS)) === short) return true;
  const digits =
    Math.abs(Number(short.toPrecision(12)))
      .toExponential()
      .indexOf('e') - 1;
  return Number(long.toPrecision(Math.max(LEAST_DIGITS, digits))) === Number(short.toPrecision(12));
}

function numberTest(
  [unitA, unitB]: (Unit | undefined)[],
  unitType: string | undefined,
  { tolerance, valueTolerance }: Tolerances,
): (a: number, b: number) => boolean {
  const isSameUnit = !unitA || !unitB || unitA.symbol === unitB.symbol;
  const isSize = SIZE_UNITS.includes(unitType ?? '');
  // However large a coordinate or a price is, a millimetre or a cent more is no rounding.
  const greatestGap = unitType === 'LENGTHUNIT' ? tolerance : unitType === 'MONETARYUNIT' ? HALF_A_CENT : Infinity;
  return (a, b) => {
    if (!isSameUnit && (unitA.nominal || unitB.nominal)) return false;
    if (isSameUnit && a === b) return true;
    const [siA, siB] = [inSi(a, unitA), inSi(b, unitB)];
    // Counts and numbers that name something are exact.
    if (!unitA && !unitB && Number.isInteger(a) && Number.isInteger(b)) return false;
    const gap = Math.abs(siA - siB);
    if (gap <= NOISE && (isSize || a === 0 || b === 0)) return true;
    if (gap > greatestGap) return false;
    if (gap <= valueTolerance * Math.max(Math.abs(siA), Math.abs(siB))) return true;
    if (valueTolerance === 0 || (isSameUnit && Number.isInteger(a) && Number.isInteger(b))) return false;
    const [bAsA, aAsB] = [inUnit(siB, unitA), inUnit(siA, unitB)];
    return isRoundingOf(a, bAsA, isSize) || isRoundingOf(b, aAsB, isSize);
  };
}

function inUnit(si: number, unit: Unit | undefined): number {
  const zero = inSi(0, unit);
  return (si - zero) / (inSi(1, unit) - zero);
}

const plainText = (value: Scalar): string =>
  String(value ?? '')
    .trim()
    .normalize();

function scalarTest(...numbers: Parameters<typeof numberTest>): ScalarTest {
  const isSameNumber = numberTest(...numbers);
  return (a, b) =>
    typeof a === 'number' && typeof b === 'number' ? isSameNumber(a, b) : plainText(a) === plainText(b);
}

/** A list of one is that one: IFC4 makes enumerations of what were plain labels. */
function isSamePlain(a: PlainValue, b: PlainValue, isSame: ScalarTest, isUnordered = false): boolean {
  if (!Array.isArray(a) && !Array.isArray(b)) return isSame(a, b);
  const [listA, listB] = [a, b].map((value) => (Array.isArray(value) ? value : [value]));
  if (listA.length === listB.length && listA.every((item, at) => isSamePlain(item, listB[at], isSame))) return true;
  return (
    isUnordered &&
    listA.every((item) => listB.some((other) => isSamePlain(item, other, isSame))) &&
    listB.every((item) => listA.some((other) => isSamePlain(other, item, isSame)))
  );
}

const isPlain = (value: PropertyValue): value is PlainValue =>
  value === null || typeof value !== 'object' || Array.isArray(value);

/** Whether two values mean the same, whatever their units and their last digits. */
export function isSameValue(a: Fact, b: Fact, tolerances: Tolerances): boolean {
  if (a.value === b.value && a.unit?.symbol === b.unit?.symbol) return true;
  const [typeA, typeB] = [a, b].map(({ dataType }) => (dataType ? unitTypeOf(dataType) : undefined));
  if (a.unit && b.unit && typeA && typeB && typeA !== typeB && a.unit.symbol !== b.unit.symbol) return false;
  const isSame = scalarTest([a.unit, b.unit], typeA ?? typeB, tolerances);
  const [old, now] = [a.value, b.value];
  if (isPlain(old) || isPlain(now)) {
    return isPlain(old) && isPlain(now) && isSamePlain(old, now, isSame, a.isUnordered || b.isUnordered);
  }
  if ('defining' in old || 'defining' in now) {
    if (!('defining' in old && 'defining' in now)) return false;
    const isSameDefining = scalarTest([a.definingUnit, b.definingUnit], undefined, tolerances);
    return isSamePlain(old.defining, now.defining, isSameDefining) && isSamePlain(old.defined, now.defined, isSame);
  }
  return (['lower', 'upper', 'setPoint'] as const).every((end) =>
    isSamePlain(old[end] ?? null, now[end] ?? null, isSame),
  );
}
