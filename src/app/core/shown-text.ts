import { formatValue, withUnit } from '../../model/format-value';
import type { Cell } from '../../query/table/table';

const formats = new Map<string, Intl.NumberFormat>();

function rounded(value: number, decimals: number | undefined, grouped: boolean): string {
  // Three decimals would show it as zero.
  if (value !== 0 && Math.abs(value) < 0.001) return String(Number(value.toPrecision(2)));
  const key = `${decimals} ${grouped}`;
  const digits = { minimumFractionDigits: decimals ?? 0, maximumFractionDigits: decimals ?? 3 };
  if (!formats.has(key)) formats.set(key, new Intl.NumberFormat('en', { ...digits, useGrouping: grouped }));
  return formats.get(key)!.format(value);
}

/** A cell for the eye: numbers are rounded, and a unit that the heading gives is left off. Exports keep all digits. */
export function shownText({ value, unit }: Cell, decimals?: number, headingUnit?: string): string {
  if (typeof value !== 'number') return formatValue(value);
  return withUnit(rounded(value, decimals, unit !== undefined), unit === headingUnit ? undefined : unit);
}
