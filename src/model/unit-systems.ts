import type { PlainValue } from './plain-value';
import type { PropertyValue } from './read-property';
import { toSi, unitTypeOf, type Unit } from './units';

/** The units that a person reads values in. */
export type UnitSystem = 'file' | 'metric' | 'imperial';

/** A value with what is needed to convert it. */
export interface ValueWithUnit {
  value: PropertyValue;
  dataType?: string;
  unit?: Unit;
}

export const FOOT = 0.3048;
const INCH = FOOT / 12;
const POUND = 0.45359237;
const POUND_FORCE = POUND * 9.80665;
const BTU = 1055.05585262;
const RANKINE = 5 / 9;
const BTU_PER_HOUR_DEGREE = BTU / 3600 / RANKINE;

const unit = (symbol: string, scale = 1, offset = 0): Unit => ({ symbol, scale, offset });
const DEGREE = unit('°', Math.PI / 180);
const PSI = unit('psi', POUND_FORCE / INCH ** 2);
const U_VALUE = { metric: [unit('W/(m²·K)')], imperial: [unit('Btu/(h·ft²·°F)', BTU_PER_HOUR_DEGREE / FOOT ** 2)] };
const MODULUS = { metric: [unit('MPa', 1e6)], imperial: [PSI] };

/** By unit type, the units of each system, from the largest down. */
const SYSTEMS: Record<string, Record<'metric' | 'imperial', Unit[]>> = {
  LENGTHUNIT: { metric: [unit('m'), unit('mm', 0.001)], imperial: [unit('ft', FOOT), unit('in', INCH)] },
  AREAUNIT: { metric: [unit('m²')], imperial: [unit('ft²', FOOT ** 2)] },
  VOLUMEUNIT: { metric: [unit('m³')], imperial: [unit('ft³', FOOT ** 3)] },
  MASSUNIT: { metric: [unit('kg')], imperial: [unit('lb', POUND)] },
  PLANEANGLEUNIT: { metric: [DEGREE], imperial: [DEGREE] },
  THERMODYNAMICTEMPERATUREUNIT: { metric: [unit('°C', 1, 273.15)], imperial: [unit('°F', RANKINE, 459.67 * RANKINE)] },
  FORCEUNIT: { metric: [unit('kN', 1e3), unit('N')], imperial: [unit('lbf', POUND_FORCE)] },
  LINEARFORCEUNIT: { metric: [unit('kN/m', 1e3)], imperial: [unit('lbf/ft', POUND_FORCE / FOOT)] },
  PLANARFORCEUNIT: { metric: [unit('kN/m²', 1e3)], imperial: [unit('lbf/ft²', POUND_FORCE / FOOT ** 2)] },
  TORQUEUNIT: { metric: [unit('kN·m', 1e3), unit('N·m')], imperial: [unit('lbf·ft', POUND_FORCE * FOOT)] },
  PRESSUREUNIT: { metric: [unit('MPa', 1e6), unit('kPa', 1e3), unit('Pa')], imperial: [PSI] },
  MODULUSOFELASTICITYUNIT: MODULUS,
  SHEARMODULUSUNIT: MODULUS,
  MASSDENSITYUNIT: { metric: [unit('kg/m³')], imperial: [unit('lb/ft³', POUND / FOOT ** 3)] },
  MASSPERLENGTHUNIT: { metric: [unit('kg/m')], imperial: [unit('lb/ft', POUND / FOOT)] },
  MOMENTOFINERTIAUNIT: { metric: [unit('cm⁴', 1e-8)], imperial: [unit('in⁴', INCH ** 4)] },
  SECTIONMODULUSUNIT: { metric: [unit('cm³', 1e-6)], imperial: [unit('in³', INCH ** 3)] },
  LINEARVELOCITYUNIT: { metric: [unit('m/s')], imperial: [unit('ft/s', FOOT)] },
  VOLUMETRICFLOWRATEUNIT: { metric: [unit('L/s', 0.001)], imperial: [unit('ft³/min', FOOT ** 3 / 60)] },
  THERMALTRANSMITTANCEUNIT: U_VALUE,
  THERMALADMITTANCEUNIT: U_VALUE,
  THERMALCONDUCTANCEUNIT: { metric: [unit('W/(m·K)')], imperial: [unit('Btu/(h·ft·°F)', BTU_PER_HOUR_DEGREE / FOOT)] },
  THERMALRESISTANCEUNIT: {
    metric: [unit('m²·K/W')],
    imperial: [unit('h·ft²·°F/Btu', FOOT ** 2 / BTU_PER_HOUR_DEGREE)],
  },
  SPECIFICHEATCAPACITYUNIT: { metric: [unit('J/(kg·K)')], imperial: [unit('Btu/(lb·°F)', BTU / POUND / RANKINE)] },
};

/** Changes each number of a value. A table's defining values have a unit of their own, and stay. */
export function mapNumbers(value: PropertyValue, change: (number: number) => number): PropertyValue {
  const each = (plain: PlainValue): PlainValue =>
    Array.isArray(plain) ? plain.map(each) : typeof plain === 'number' ? change(plain) : plain;
  if (value === null || typeof value !== 'object' || Array.isArray(value)) return each(value);
  if ('defining' in value) return { ...value, defined: value.defined.map(each) };
  return { lower: each(value.lower), upper: each(value.upper), setPoint: each(value.setPoint ?? null) };
}

/** IFC2X3 cannot give Fahrenheit its offset, and a conversion without it would be far off. */
const isConvertible = ({ nominal, inconsistent, symbol, offset }: Unit): boolean =>
  !nominal && !inconsistent && !(symbol === '°F' && offset === 0);

/** The measure in a system's unit. It stays as it is if its own unit is not known for certain. */
export function inSystem<Given extends ValueWithUnit>(measure: Given, system: UnitSystem): Given {
  const { value, dataType = '', unit: own } = measure;
  const choices = system === 'file' ? undefined : SYSTEMS[unitTypeOf(dataType) ?? '']?.[system];
  if (!choices || !own || !isConvertible(own) || typeof value === 'string') return measure;
  const size = typeof value === 'number' && value !== 0 ? Math.abs(toSi(value, own)) : Infinity;
  const wanted = choices.find(({ scale }) => size >= scale) ?? choices.at(-1)!;
  if (wanted.symbol === own.symbol) return measure;
  const converted = mapNumbers(value, (number) => (toSi(number, own) - wanted.offset) / wanted.scale);
  return { ...measure, value: converted, unit: wanted };
}
