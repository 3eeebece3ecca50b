import { IDENTITY, translation } from '../../base/matrix';
import { arcSteps } from '../curves/shared-chords';
import type { Vec2 } from '../../base/vector';
import { SAME_CORNER_METRES } from '../tolerances';

/** An area: a counter-clockwise outline with clockwise holes. No ring repeats its first point. */
export interface Region {
  outer: Vec2[];
  holes: Vec2[][];
}

/** A corner of an outline, and the radius that rounds it. */
export type Corner = [x: number, y: number, radius?: number];

/** Above zero for a counter-clockwise ring. */
export function signedArea(ring: readonly Vec2[]): number {
  let sum = 0;
  for (let at = 2; at < ring.length; at++) {
    const [origin, a, b] = [ring[0], ring[at - 1], ring[at]];
    sum += (a[0] - origin[0]) * (b[1] - origin[1]) - (a[1] - origin[1]) * (b[0] - origin[0]);
  }
  return sum / 2;
}

/** Winds the rings the way that a `Region` needs. Each keeps its first point. */
export function region(outer: Vec2[], holes: Vec2[][] = []): Region {
  const wind = (ring: Vec2[], sign: number): Vec2[] =>
    signedArea(ring) * sign < 0 ? [ring[0], ...ring.slice(1).reverse()] : ring;
  return { outer: wind(outer, 1), holes: holes.map((hole) => wind(hole, -1)) };
}

/** Drops points within `tolerance` of the one before, and a last point that repeats the first. */
export function toRing(points: readonly (readonly number[])[], tolerance: number): Vec2[] {
  const ring: Vec2[] = [];
  const same = (a: readonly number[], b: Vec2): boolean => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) <= tolerance;
  for (const point of points)
    if (ring.length === 0 || !same(point, ring[ring.length - 1])) ring.push([point[0], point[1]]);
  while (ring.length > 1 && same(ring[0], ring[ring.length - 1])) ring.pop();
  return ring;
}

export function rectangleRing(x: number, y: number): Vec2[] {
  return [
    [-x, -y],
    [x, -y],
    [x, y],
    [-x, y],
  ];
}

export function ellipseRing(a: number, b: number, chords: number): Vec2[] {
  return Array.from({ length: chords }, (_, at) => {
    const angle = (2 * Math.PI * at) / chords;
    return [a * Math.cos(angle), b * Math.sin(angle)];
  });
}

/** An ellipse about the origin, with the chords that its size and its neighbours call for. */
export function chordedEllipse(a: number, b: number, metres: number): Vec2[] {
  const angles = arcSteps({ frame: IDENTITY, a, b }, 0, 2 * Math.PI, metres).slice(0, -1);
  return angles.map((angle) => [a * Math.cos(angle), b * Math.sin(angle)]);
}

/** Replaces each corner that has a radius by a tangent arc. Two arcs too large for their shared side shrink to fit. */
export function roundCorners(corners: Corner[], metres: number): Vec2[] {
  const count = corners.length;
  const sides = corners.map(([x, y], at) => {
    const [nextX, nextY] = corners[(at + 1) % count];
    return { length: Math.hypot(nextX - x, nextY - y), heading: Math.atan2(nextY - y, nextX - x) };
  });
  const turns = sides.map(({ heading }, at) => {
    const turn = heading - sides.at(at - 1)!.heading;
    return Math.atan2(Math.sin(turn), Math.cos(turn));
  });
  const reaches = corners.map(([, , radius = 0], at) => Math.max(0, radius) * Math.tan(Math.abs(turns[at]) / 2));
  const room = sides.map(({ length }, at) => Math.min(1, length / (reaches[at] + reaches[(at + 1) % count])));
  const points = corners.flatMap(([x, y, stated = 0], at): Vec2[] => {
    const fit = Math.min(room[at], room.at(at - 1)!);
    const reach = reaches[at] * fit;
    if (!(reach > 0)) return [[x, y]];
    const { heading } = sides.at(at - 1)!;
    const radius = stated * fit * Math.sign(turns[at]);
    const centreX = x - reach * Math.cos(heading) - radius * Math.sin(heading);
    const centreY = y - reach * Math.sin(heading) + radius * Math.cos(heading);
    const size = Math.abs(radius);
    const start = heading - (Math.sign(radius) * Math.PI) / 2;
    const shape = { frame: translation([centreX, centreY, 0]), a: size, b: size };
    const angles = arcSteps(shape, Math.min(start, start + turns[at]), Math.max(start, start + turns[at]), metres);
    if (radius < 0) angles.reverse();
    return angles.map((angle) => [centreX + size * Math.cos(angle), centreY + size * Math.sin(angle)]);
  });
  return toRing(points, SAME_CORNER_METRES / metres);
}
