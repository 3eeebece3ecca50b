import { measureParts } from '../../geometry/summaries';
import type { DrawnBody } from '../../geometry/sameness/drawn-body';

export interface BodySize {
  area: number;
  /** `null` if it encloses nothing. */
  volume: number | null;
}

const NOTHING: BodySize = { area: 0, volume: 0 };
const sizes = new WeakMap<DrawnBody, BodySize>();

/** Vertices are floats, so further digits would be noise. */
export const withoutNoise = (value: number): number => Number(value.toFixed(6)) + 0;

export function sizeOfBody(body: DrawnBody | undefined): BodySize {
  if (!body) return NOTHING;
  if (!sizes.has(body)) {
    const { area, volume, closed } = measureParts(body);
    sizes.set(body, { area: withoutNoise(area), volume: closed ? withoutNoise(volume) : null });
  }
  return sizes.get(body)!;
}
