import type { Entity } from '../../step/entity';
import { otherAngleUnit } from '../placement/scales';
import { distance, type Vec3 } from '../../base/vector';
import { curveEndsOf } from './composite-curve';
import type { ParametricCurve } from './curve';

interface Part {
  curve: ParametricCurve;
  ends: [Vec3, Vec3];
}

const partOf = (curve: ParametricCurve): Part => ({ curve, ends: curveEndsOf(curve) });
const total = (counts: number[]): number => counts.reduce((sum, count) => sum + count, 0);

/** Whether a composite curve's segment is a trimmed circle or ellipse. */
export function isArc(segment: Entity): boolean {
  return segment.ref('ParentCurve')?.ref('BasisCurve')?.is('IfcConic') ?? false;
}

/**
 * The segments of a composite curve. Exporters write degrees for radians and the reverse. So if arcs miss their
 * neighbours, they are read again in the other unit, and the reading with fewer loose ends is kept.
 */
export function withArcsThatMeet(
  segments: Entity[],
  tolerance: number,
  read: (segment: Entity, angleFactor?: number) => ParametricCurve,
): ParametricCurve[] {
  if (segments.length === 1) return [read(segments[0])];
  let parts = segments.map((segment) => partOf(read(segment)));
  const loose = looseEnds(parts, tolerance);
  if (segments.some((segment, at) => loose[at] > 0 && isArc(segment))) {
    const factor = otherAngleUnit(segments[0].file);
    const other = segments.map((segment, at) => (isArc(segment) ? partOf(read(segment, factor)) : parts[at]));
    if (total(looseEnds(other, tolerance)) < total(loose)) parts = other;
  }
  return withoutLoops(parts, tolerance).map(({ curve }) => curve);
}

/** An arc whose trims meet reads as a whole circle. Where the rest closes without it, it is one of no length. */
function withoutLoops(parts: Part[], tolerance: number): Part[] {
  const rest = parts.filter(({ ends }) => distance(ends[0], ends[1]) > tolerance);
  const isShorter = rest.length < parts.length && rest.length > 1;
  return isShorter && total(looseEnds(rest, tolerance)) === 0 ? rest : parts;
}

/** For each part, how many of its ends touch neither neighbour. An arc that has shrunk to a dot has both loose. */
function looseEnds(parts: Part[], tolerance: number): number[] {
  const isNear = (a: Vec3, b: Vec3): boolean => distance(a, b) <= tolerance;
  const touches = (end: Vec3, { ends }: Part): boolean => isNear(end, ends[0]) || isNear(end, ends[1]);
  return parts.map(({ curve, ends }, at) => {
    if (isNear(ends[0], ends[1]) && isNear(ends[0], curve.at((curve.start + curve.end) / 2))) return 2;
    return ends.filter((end) => !touches(end, parts.at(at - 1)!) && !touches(end, parts[(at + 1) % parts.length]))
      .length;
  });
}
