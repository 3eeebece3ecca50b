export type Vec2 = [number, number];
export type Vec3 = [number, number, number];

export const ORIGIN: Vec3 = [0, 0, 0];
export const X_AXIS: Vec3 = [1, 0, 0];
export const Y_AXIS: Vec3 = [0, 1, 0];
export const Z_AXIS: Vec3 = [0, 0, 1];

export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Vec3, factor: number): Vec3 => [a[0] * factor, a[1] * factor, a[2] * factor];
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vec3): number => Math.sqrt(dot(a, a));
export const distance = (a: Vec3, b: Vec3): number => length(subtract(a, b));

export function addScaled(a: Vec3, b: Vec3, factor: number): Vec3 {
  return [a[0] + b[0] * factor, a[1] + b[1] * factor, a[2] + b[2] * factor];
}

export function lerp(a: Vec3, b: Vec3, share: number): Vec3 {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share, a[2] + (b[2] - a[2]) * share];
}

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The unit vector, or `undefined` for a vector of no length. */
export function normalize(a: Vec3): Vec3 | undefined {
  const size = length(a);
  return size > 1e-150 ? [a[0] / size, a[1] / size, a[2] / size] : undefined;
}

/** The unit vector square to the unit `axis` that is nearest to `hint`; any such vector if the two are parallel. */
export function perpendicular(axis: Vec3, hint: Vec3 = X_AXIS): Vec3 {
  const rest = addScaled(hint, axis, -dot(hint, axis));
  if (dot(rest, rest) <= 1e-18 * dot(hint, hint)) return perpendicular(axis, Math.abs(axis[0]) < 0.9 ? X_AXIS : Y_AXIS);
  return normalize(rest) ?? X_AXIS;
}

/** Turns `vector` about the unit `axis`, counter-clockwise seen from its tip. */
export function rotate(vector: Vec3, axis: Vec3, angle: number): Vec3 {
  const cosine = Math.cos(angle);
  const turned = addScaled(scale(vector, cosine), cross(axis, vector), Math.sin(angle));
  return addScaled(turned, axis, dot(axis, vector) * (1 - cosine));
}

export function angleBetween(a: Vec3, b: Vec3): number {
  return Math.atan2(length(cross(a, b)), dot(a, b));
}
