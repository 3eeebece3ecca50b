import { formatValue, withUnit } from '../../model/format-value';
import { inSystem, mapNumbers, type ValueWithUnit, type UnitSystem } from '../../model/unit-systems';
import { unitTypeOf } from '../../model/units';
import type { InspectorRow } from './sheet';

export type MeasureText = Pick<InspectorRow, 'text' | 'unit' | 'stored'>;

const SIXTEENTHS_IN_FOOT = 12 * 16;
/** In inches. Sixteenths are too coarse for a sheet or a gap. */
const LEAST_FRACTION = 0.5;

const isLength = ({ dataType = '' }: ValueWithUnit): boolean => unitTypeOf(dataType) === 'LENGTHUNIT';

/** 7.0208 gives `7′ 0 1/4″`. */
export function feetAndInches(feet: number): string {
  const sixteenths = Math.round(Math.abs(feet) * SIXTEENTHS_IN_FOOT);
  const [whole, inches] = [Math.floor(sixteenths / SIXTEENTHS_IN_FOOT), Math.floor(sixteenths / 16) % 12];
  let [above, below] = [sixteenths % 16, 16];
  while (above > 0 && above % 2 === 0) [above, below] = [above / 2, below / 2];
  const pieces = [
    whole > 0 && `${whole}′`,
    (whole > 0 || inches > 0 || above === 0) && `${inches}`,
    above > 0 && `${above}/${below}`,
  ];
  return `${feet < 0 && sixteenths > 0 ? '-' : ''}${pieces.filter(Boolean).join(' ')}″`;
}

/** A length keeps its millimetres and anything else two decimals, but a small value keeps three digits. */
function rounded(measure: ValueWithUnit): ValueWithUnit['value'] {
  const decimals = isLength(measure) ? Math.round(Math.log10((measure.unit?.scale ?? 1) * 1000)) : 2;
  return mapNumbers(measure.value, (number) => {
    const isSmall = Math.abs(number) * 10 ** decimals < 100;
    return Number(
      isSmall ? Number(number.toFixed(9)).toPrecision(3) : number.toFixed(Math.min(Math.max(decimals, 0), 9)),
    );
  });
}

function briefText(measure: ValueWithUnit, system: UnitSystem, definingUnit?: string): MeasureText {
  const { value, unit } = measure;
  const inches = typeof value === 'number' && (unit?.symbol === 'ft' ? value * 12 : unit?.symbol === 'in' && value);
  if (system === 'imperial' && inches && Math.abs(inches) >= LEAST_FRACTION)
    return { text: feetAndInches(inches / 12) };
  return { text: formatValue(rounded(measure), definingUnit), unit: unit?.symbol };
}

/**
 * A value in the reader's units, with the stored one where that reads otherwise. In the file's own units nothing is
 * rounded, unless `isBrief`.
 */
export function measureText(
  measure: ValueWithUnit & { definingUnit?: { symbol: string } },
  system: UnitSystem,
  isBrief = false,
): MeasureText {
  const definingUnit = measure.definingUnit?.symbol;
  const exact = { text: formatValue(measure.value, definingUnit), unit: measure.unit?.symbol };
  if (!isBrief && (system === 'file' || !measure.unit || measure.unit.nominal)) return exact;
  const shown = briefText(inSystem(measure, system), system, definingUnit);
  return measureLineOf(shown) === measureLineOf(exact) ? exact : { ...shown, stored: measureLineOf(exact) };
}

export const measureLineOf = ({ text, unit }: MeasureText): string => withUnit(text, unit);
