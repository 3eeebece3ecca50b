import type { Entity } from '../step/entity';
import { perFile } from '../step/per-file';
import type { StepFile } from '../step/step-file';
import { contradictsType, derivedSymbol, scaleOf, type UnitFactor } from './derived-units';
import { SI_PREFIXES, SI_SYMBOLS, symbolOfName } from './unit-symbols';

export interface Unit {
  symbol: string;
  /** A value in SI (m, kg, s, K, rad and what derives from them) is `value * scale + offset`. */
  scale: number;
  offset: number;
  /** A currency, or a unit such as "pieces": it has a name but no size, so nothing converts to it. */
  nominal?: true;
  /** It is not a unit of what the file uses it for, as mm/s for a flow rate. */
  inconsistent?: true;
}

const MAX_CONVERSION_DEPTH = 16;
const CELSIUS_ZERO = 273.15;

/** Measures whose unit type is not their own name. */
const IRREGULAR_UNIT_TYPES: Record<string, string> = {
  THERMALCONDUCTIVITY: 'THERMALCONDUCTANCE',
  SECTIONALAREAINTEGRAL: 'SECTIONAREAINTEGRAL',
};

function readSiUnit(unit: Entity): Unit {
  const name = unit.enum('Name') ?? '';
  const [prefix, exponent] = SI_PREFIXES[unit.enum('Prefix') ?? ''] ?? ['', 0];
  const power = name === 'SQUARE_METRE' ? 2 : name === 'CUBIC_METRE' ? 3 : 1;
  return {
    symbol: prefix + (SI_SYMBOLS[name] ?? name),
    scale: Number(`1e${exponent * power - (name === 'GRAM' ? 3 : 0)}`),
    offset: name === 'DEGREE_CELSIUS' ? CELSIUS_ZERO : 0,
  };
}

function readConversionBasedUnit(unit: Entity, depth: number): Unit {
  const factor = unit.ref('ConversionFactor');
  const base = readUnit(factor?.ref('UnitComponent'), depth + 1);
  const stated = factor?.number('ValueComponent') ?? 1;
  // Files state Fahrenheit's factor both ways round, and a degree is never 1.8 kelvin.
  const isInverted = stated === 1.8 && unit.enum('UnitType') === 'THERMODYNAMICTEMPERATUREUNIT';
  const scale = (isInverted ? 1 / stated : stated) * (base?.scale ?? 1);
  // The standard adds the offset to a value that is already in this unit: °F = K × 1.8 − 459.67.
  const offset = (base?.offset ?? 0) - (unit.number('ConversionOffset') ?? 0) * scale;
  return { symbol: symbolOfName(unit.text('Name') ?? ''), scale, offset };
}

function readDerivedUnit(unit: Entity, depth: number): Unit {
  const factors = unit.refs('Elements').flatMap((element): UnitFactor | [] => {
    const named = element.ref('Unit');
    const base = readUnit(named, depth + 1);
    const exponent = element.number('Exponent') ?? 1;
    return base && exponent !== 0 ? { ...base, type: named!.enum('UnitType') ?? '', exponent } : [];
  });
  const type = unit.enum('UnitType') ?? '';
  const read = { symbol: derivedSymbol(type, factors), scale: scaleOf(factors), offset: 0 };
  return contradictsType(type, factors) ? { ...read, inconsistent: true } : read;
}

/** Reads any IfcUnit. */
export function readUnit(unit: Entity | undefined, depth = 0): Unit | undefined {
  if (!unit || depth > MAX_CONVERSION_DEPTH) return undefined;
  if (unit.is('IfcSIUnit')) return readSiUnit(unit);
  if (unit.is('IfcConversionBasedUnit')) return readConversionBasedUnit(unit, depth);
  if (unit.is('IfcDerivedUnit')) return readDerivedUnit(unit, depth);
  const symbol = unit.text('Currency') ?? unit.enum('Currency') ?? unit.text('Name');
  return symbol ? { symbol, scale: 1, offset: 0, nominal: true } : undefined;
}

/** The file's default units by unit type, such as `LENGTHUNIT`; money is `MONETARYUNIT`. */
export const projectUnits = perFile((file): Map<string, Unit> => {
  const contexts = [...file.ofClass('IfcProject'), ...file.ofClass('IfcProjectLibrary')];
  const assignment =
    contexts.map((context) => context.ref('UnitsInContext')).find(Boolean) ?? file.ofClass('IfcUnitAssignment')[0];
  const units = new Map<string, Unit>();
  for (const entity of assignment?.refs('Units') ?? []) {
    const type = entity.is('IfcMonetaryUnit') ? 'MONETARYUNIT' : entity.enum('UnitType');
    const unit = readUnit(entity);
    if (type && type !== 'USERDEFINED' && unit && !units.has(type)) units.set(type, unit);
  }
  return units;
});

/** `IfcPositiveLengthMeasure` gives `LENGTHUNIT`. */
export function unitTypeOf(dataType: string): string | undefined {
  const measure = /^IFC(?:POSITIVE|NONNEGATIVE)?(\w+)MEASURE$/.exec(dataType.toUpperCase())?.[1];
  return measure && `${IRREGULAR_UNIT_TYPES[measure] ?? measure}UNIT`;
}

/** The file's unit for a data type. A unit that the file does not declare is not guessed. */
export function defaultUnit(file: StepFile, dataType: string | undefined): Unit | undefined {
  const type = dataType && unitTypeOf(dataType);
  return type ? projectUnits(file).get(type) : undefined;
}

/** Metres in the file's length unit. */
export function lengthScale(file: StepFile): number {
  return projectUnits(file).get('LENGTHUNIT')?.scale ?? 1;
}

/** Radians in the file's angle unit. */
export function angleScale(file: StepFile): number {
  return projectUnits(file).get('PLANEANGLEUNIT')?.scale ?? 1;
}

export function toSi(value: number, unit: Unit | undefined): number {
  return unit ? value * unit.scale + unit.offset : value;
}
