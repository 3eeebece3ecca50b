import type { Vec3 } from '../../../viewer/types';

/** No model reaches this far, in metres, and a link that does would only lose the view. */
const FARTHEST = 1e9;

export const isCoordinate = (value: unknown): value is number =>
  typeof value === 'number' && Math.abs(value) < FARTHEST;

export function isVec3(value: unknown): value is Vec3 {
  return Array.isArray(value) && value.length === 3 && value.every(isCoordinate);
}

/** Short enough for a link. Five decimals are a hundredth of a millimetre. */
export function rounded(vector: Vec3, decimals = 5): Vec3 {
  return vector.map((value) => Number(value.toFixed(decimals)) + 0) as Vec3;
}
