import { classInWords, counted } from '../model/class-words';
import { formatNumber, formatValue, withUnit } from '../model/format-value';
import type { VersionChange, ComparedElement, Comparison } from './comparison';

const NO_VALUE = 'none';

const toDigits = (value: number, digits: number): string => formatNumber(Number(value.toPrecision(digits)));

export const signed = (value: number): string =>
  `${value > 0 ? '+' : value < 0 ? '−' : ''}${toDigits(Math.abs(value), 4)}`;

export function lengthText(metres: number): string {
  return metres < 1 ? `${toDigits(metres * 1000, 4)} mm` : `${formatNumber(Number(metres.toFixed(3)))} m`;
}

/** One side of a change, with its unit. */
export function sideText(change: VersionChange, side: 'old' | 'new'): string {
  const value = change[side];
  const isPoint = change.kind === 'placement' && Array.isArray(value);
  const text = formatValue(isPoint ? value.map((at) => Number(Number(at).toFixed(4))) : value);
  return withUnit(text, side === 'old' ? change.oldUnit : change.newUnit) || NO_VALUE;
}

/** What became of the geometry, such as "Moved 25 mm, turned 90°". Other changes need no such words. */
export function effectText({ kind, distance, angle, mirrored, volumeChange }: VersionChange): string | undefined {
  if (kind === 'shape') return volumeChange ? `New shape, ${signed(volumeChange)} m³` : 'New shape';
  const effects = [distance && `moved ${lengthText(distance)}`, angle && `turned ${angle}°`, mirrored && 'mirrored'];
  const text = effects.filter(Boolean).join(', ');
  return text ? text[0].toUpperCase() + text.slice(1) : undefined;
}

export function changeText(change: VersionChange): string {
  const effect = change.kind === 'shape' || change.name === 'Position' ? effectText(change) : undefined;
  return effect ?? `${change.name}: ${sideText(change, 'old')} → ${sideText(change, 'new')}`;
}

export function elementText({ name, class: className }: ComparedElement): string {
  return name?.trim() || classInWords(className);
}

function countsText({ added, removed, changed, unchanged }: Comparison): string {
  if (added.length + removed.length + changed.length === 0) return `No changes in ${counted(unchanged, 'element')}.`;
  const counts = Object.entries({ added: added.length, removed: removed.length, changed: changed.length, unchanged });
  return `${counts.map(([word, count]) => `${count.toLocaleString('en')} ${word}`).join(', ')}.`;
}

export function summaryText(comparison: Comparison): string {
  const { length } = comparison.rematched;
  const rematched = length > 0 ? ` ${length.toLocaleString('en')} matched although their GlobalIds differ.` : '';
  return countsText(comparison) + rematched;
}
