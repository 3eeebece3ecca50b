import { raised } from './unit-symbols';

/** The powers of mass, length, time and temperature. */
type Dimensions = readonly number[];

/** One unit of those that a derived unit multiplies. */
export interface UnitFactor {
  /** Such as `LENGTHUNIT`. */
  type: string;
  symbol: string;
  scale: number;
  exponent: number;
}

const FACTOR_DIMENSIONS: Record<string, Dimensions> = {
  MASSUNIT: [1, 0, 0, 0],
  LENGTHUNIT: [0, 1, 0, 0],
  AREAUNIT: [0, 2, 0, 0],
  VOLUMEUNIT: [0, 3, 0, 0],
  TIMEUNIT: [0, 0, 1, 0],
  THERMODYNAMICTEMPERATUREUNIT: [0, 0, 0, 1],
  FORCEUNIT: [1, 1, -2, 0],
  PRESSUREUNIT: [1, -1, -2, 0],
  ENERGYUNIT: [1, 2, -2, 0],
  POWERUNIT: [1, 2, -3, 0],
};

/** By unit type, the way that engineers write its SI unit. Dimensions alone cannot tell N·m from J. */
const USUAL_FORMS: Record<string, [symbol: string, dimensions: Dimensions]> = {
  AREADENSITYUNIT: ['kg/m²', [1, -2, 0, 0]],
  DYNAMICVISCOSITYUNIT: ['Pa·s', [1, -1, -1, 0]],
  HEATFLUXDENSITYUNIT: ['W/m²', [1, 0, -3, 0]],
  HEATINGVALUEUNIT: ['J/kg', [0, 2, -2, 0]],
  LINEARFORCEUNIT: ['N/m', [1, 0, -2, 0]],
  LINEARMOMENTUNIT: ['N·m/m', [1, 1, -2, 0]],
  LINEARSTIFFNESSUNIT: ['N/m', [1, 0, -2, 0]],
  LINEARVELOCITYUNIT: ['m/s', [0, 1, -1, 0]],
  MASSDENSITYUNIT: ['kg/m³', [1, -3, 0, 0]],
  MASSPERLENGTHUNIT: ['kg/m', [1, -1, 0, 0]],
  MODULUSOFELASTICITYUNIT: ['Pa', [1, -1, -2, 0]],
  MODULUSOFLINEARSUBGRADEREACTIONUNIT: ['N/m²', [1, -1, -2, 0]],
  MODULUSOFSUBGRADEREACTIONUNIT: ['N/m³', [1, -2, -2, 0]],
  MOMENTOFINERTIAUNIT: ['m⁴', [0, 4, 0, 0]],
  PLANARFORCEUNIT: ['N/m²', [1, -1, -2, 0]],
  SECTIONMODULUSUNIT: ['m³', [0, 3, 0, 0]],
  SHEARMODULUSUNIT: ['Pa', [1, -1, -2, 0]],
  SOUNDPOWERUNIT: ['W', [1, 2, -3, 0]],
  SOUNDPRESSUREUNIT: ['Pa', [1, -1, -2, 0]],
  SPECIFICHEATCAPACITYUNIT: ['J/(kg·K)', [0, 2, -2, -1]],
  THERMALADMITTANCEUNIT: ['W/(m²·K)', [1, 0, -3, -1]],
  THERMALCONDUCTANCEUNIT: ['W/(m·K)', [1, 1, -3, -1]],
  THERMALRESISTANCEUNIT: ['m²·K/W', [-1, 0, 3, 1]],
  THERMALTRANSMITTANCEUNIT: ['W/(m²·K)', [1, 0, -3, -1]],
  TORQUEUNIT: ['N·m', [1, 2, -2, 0]],
  VOLUMETRICFLOWRATEUNIT: ['m³/s', [0, 3, -1, 0]],
  WARPINGMOMENTUNIT: ['N·m²', [1, 3, -2, 0]],
};

const PREFIXES = { '': 1, k: 1e3, M: 1e6, G: 1e9 };
const SCALE_TOLERANCE = 1e-9;

export function scaleOf(factors: UnitFactor[]): number {
  return factors.reduce((product, { scale, exponent }) => product * scale ** exponent, 1);
}

/** Whether the factors make another kind of quantity than their unit type stands for, as mm/s for a flow rate. */
export function contradictsType(type: string, factors: UnitFactor[]): boolean {
  const powerOf = (at: number): number =>
    factors.reduce((sum, factor) => sum + (FACTOR_DIMENSIONS[factor.type]?.[at] ?? NaN) * factor.exponent, 0);
  return USUAL_FORMS[type]?.[1].some((power, at) => power !== powerOf(at)) ?? false;
}

function productSymbol(factors: UnitFactor[]): string {
  const [above, below] = [1, -1].map((sign) =>
    factors.flatMap(({ symbol, exponent }) => (exponent * sign > 0 ? raised(symbol, exponent * sign) : [])),
  );
  const divisor = below.length > 1 ? `/(${below.join('·')})` : below.map((symbol) => `/${symbol}`).join('');
  return (above.join('·') || (divisor && '1')) + divisor;
}

/** The usual form where it is the very same unit, as W/(m²·K) for kg/(K·s³). Otherwise the factors as they stand. */
export function derivedSymbol(type: string, factors: UnitFactor[]): string {
  const usual = USUAL_FORMS[type]?.[0];
  if (!usual || contradictsType(type, factors)) return productSymbol(factors);
  // A file that says N/mm² has chosen its form, while one that says kg/(mm·s²) has not.
  const takesPrefix = /^[NJWP]/.test(usual) && factors.some((factor) => factor.type === 'MASSUNIT');
  const [prefix] =
    Object.entries(PREFIXES).find(([, size]) => Math.abs(scaleOf(factors) / size - 1) < SCALE_TOLERANCE) ?? [];
  return prefix === '' || (prefix && takesPrefix) ? prefix + usual : productSymbol(factors);
}
