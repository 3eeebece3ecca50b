import type { Vec3 } from '../../../base/vector';
import type { ParametricCurve } from '../../../geometry/curves/curve';
import { readBoundedCurve } from '../../../geometry/curves/read-curve';
import type { Entity } from '../../../step/entity';
import { listedPoints, polyCurveSegments } from './loops';
import { precisionAt } from './precision';
import { findSelfIntersection, withoutShortEdges } from './self-intersection';

/** Chords of two arcs that lie close can cross where the arcs do not, so a crossing is tried again with finer ones. */
const FINER_CHORDS = 32;
/** Fine chords come near each other wherever an arc leaves along a tangent. Only this share of the precision is a touch. */
const TOUCHING_SHARE = 1e-3;

/** The corners of a curve that is made of straight lines only. */
function straightCorners(curve: Entity): Vec3[] | undefined {
  if (curve.is('IfcPolyline')) return listedPoints(curve.file, curve.id);
  if (!curve.is('IfcIndexedPolyCurve')) return undefined;
  const segments = polyCurveSegments(curve);
  return segments.some(({ isArc }) => isArc) ? undefined : segments.flatMap(({ points }) => points);
}

function chordPoints(curve: ParametricCurve, split: number): Vec3[] {
  const steps = curve.steps(curve.start, curve.end);
  const points = [curve.at(steps[0])];
  for (let at = 1; at < steps.length; at++) {
    const [from, to] = [steps[at - 1], steps[at]];
    for (let part = 1; part < split; part++) points.push(curve.at(from + ((to - from) * part) / split));
    points.push(curve.at(to));
  }
  return points;
}

/** A place where the boundary of a profile meets itself. */
export function boundaryIntersection(boundary: Entity): Vec3 | undefined {
  const precision = precisionAt(boundary);
  const corners = straightCorners(boundary);
  if (corners) return findSelfIntersection(withoutShortEdges(corners, precision), precision);
  if (boundary.is('IfcConic')) return undefined;
  const curve = readBoundedCurve(boundary);
  const find = (split: number, within: number): Vec3 | undefined =>
    findSelfIntersection(withoutShortEdges(chordPoints(curve, split), precision), within);
  return find(1, precision) && find(FINER_CHORDS, precision * TOUCHING_SHARE);
}
