import { distance, type Vec3 } from '../../base/vector';
import { chain, polylineCurve, stretch, type ParametricCurve } from './curve';
import { BRIDGE_SHARE } from '../tolerances';

export const reversed = (curve: ParametricCurve): ParametricCurve => stretch(curve, curve.end, curve.start);

export const curveEndsOf = (curve: ParametricCurve): [Vec3, Vec3] => [curve.at(curve.start), curve.at(curve.end)];

/**
 * Joins segments into one curve. Exporters often get a segment's sense wrong, so one whose far end meets its
 * neighbour is turned round. A gap wider than `tolerance` is bridged by a line.
 */
export function joinSegments(segments: ParametricCurve[], tolerance: number): ParametricCurve {
  if (segments.length === 1) return chain(segments);
  const parts: ParametricCurve[] = [];
  const total = segments.reduce((sum, segment) => sum + segment.end - segment.start, 0);
  const gapTo = (point: Vec3): number => Math.min(...curveEndsOf(segments[1]).map((end) => distance(point, end)));
  let reached: Vec3 | undefined;
  for (const segment of segments) {
    const [start, end] = curveEndsOf(segment);
    const [asGiven, turned] = reached ? [distance(reached, start), distance(reached, end)] : [gapTo(end), gapTo(start)];
    const turn = asGiven > tolerance && turned < asGiven / 100;
    if (reached && (turn ? turned : asGiven) > tolerance) {
      parts.push(stretch(polylineCurve([reached, turn ? end : start]), 0, 1, total * BRIDGE_SHARE));
    }
    parts.push(turn ? reversed(segment) : segment);
    reached = turn ? start : end;
  }
  return chain(parts);
}
