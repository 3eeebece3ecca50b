import type { Unit } from '../../../model/units';
import type { Survey } from '../../../worker/services/places';

export const UNIT_SYSTEMS = ['file', 'metric', 'imperial'] as const;
export type MeasureUnits = (typeof UNIT_SYSTEMS)[number];

interface ShownUnit {
  symbol: string;
  /** Its size in metres, or square metres. */
  scale: number;
  decimals: number;
}

export interface Units {
  length: ShownUnit;
  area: ShownUnit;
  /** Lengths are written as feet and inches. */
  inches: boolean;
}

const METRE = { symbol: 'm', scale: 1 };
const FOOT = { symbol: 'ft', scale: 0.3048 };
const INCH_PARTS = 16;

/** Enough decimals to tell a millimetre, or ten square centimetres. */
function shown({ symbol, scale }: Pick<Unit, 'symbol' | 'scale'>): ShownUnit {
  return { symbol, scale, decimals: Math.max(0, Math.ceil(Math.log10(scale / 0.001) - 1e-9)) };
}

export function unitsOf(system: MeasureUnits, file: Survey = {}): Units {
  const length = { file: file.length ?? METRE, metric: METRE, imperial: FOOT }[system];
  const area = (system === 'file' && file.area) || { symbol: `${length.symbol}²`, scale: length.scale ** 2 };
  return { length: shown(length), area: shown(area), inches: system === 'imperial' };
}

/** With a true minus sign, and none on a zero. */
export function formatFixed(value: number, decimals: number): string {
  const digits = Math.abs(value).toFixed(decimals);
  return value < 0 && Number(digits) > 0 ? `−${digits}` : digits;
}

const formatIn = (value: number, { symbol, scale, decimals }: ShownUnit): string =>
  `${formatFixed(value / scale, decimals)} ${symbol}`;

export const formatArea = (squareMetres: number, units: Units): string => formatIn(squareMetres, units.area);
export const formatAngle = (degrees: number): string => `${degrees.toFixed(1)}°`;

export function formatLength(metres: number, units: Units): string {
  if (!units.inches) return formatIn(metres, units.length);
  const parts = Math.round((Math.abs(metres) / FOOT.scale) * 12 * INCH_PARTS);
  const inches = Math.floor(parts / INCH_PARTS);
  const rest = parts % INCH_PARTS;
  // The lowest set bit is all that the rest shares with a power of two.
  const common = rest & -rest;
  const fraction = rest > 0 ? ` ${rest / common}/${INCH_PARTS / common}` : '';
  return `${metres < 0 && parts > 0 ? '−' : ''}${Math.floor(inches / 12)}′ ${inches % 12}${fraction}″`;
}
