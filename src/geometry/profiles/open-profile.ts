import type { Entity } from '../../step/entity';
import { tangentAt } from '../curves/curve';
import { readBoundedCurve } from '../curves/read-curve';
import { isClosed } from '../curves/trimming';
import { requiredRef, requiredSize } from '../faults';
import { pointOf } from '../placement/axes';
import { scalesOf } from '../placement/scales';
import { add, addScaled, cross, dot, Z_AXIS, type Vec2 } from '../../base/vector';
import { region, signedArea, type Region } from './polygon';

/** An IfcCenterLineProfileDef: half the thickness to each side, mitred at corners and square at the ends. */
export function centreLineRegion(profile: Entity): Region {
  const curve = readBoundedCurve(requiredRef(profile, 'Curve'));
  const half = requiredSize(profile, 'Thickness') / 2;
  const closed = isClosed(curve);
  const steps = curve.steps(curve.start, curve.end);
  const side = (offset: number): Vec2[] =>
    (closed ? steps.slice(0, -1) : steps).map((u) => {
      const before = tangentAt(curve, closed && u === curve.start ? curve.end : u, -1);
      const after = tangentAt(curve, u);
      const mitre = offset / Math.max(0.05, 1 + dot(before, after));
      const [x, y] = addScaled(curve.at(u), cross(Z_AXIS, add(before, after)), mitre);
      return [x, y];
    });
  const [right, left] = [side(-half), side(half)];
  if (!closed) return region([...right, ...left.reverse()]);
  return signedArea(right) > 0 ? region(right, [left]) : region(left, [right]);
}

/** An IfcOpenCrossProfileDef: a run of widths and slopes. */
export function openCrossPoints(profile: Entity): Vec2[] {
  const slopes = profile.numbers('Slopes');
  const horizontal = profile.boolean('HorizontalWidths');
  let [x, y] = pointOf(profile.ref('OffsetPoint'));
  const points: Vec2[] = [[x, y]];
  for (const [at, width] of profile.numbers('Widths').entries()) {
    const slope = (slopes[at] ?? 0) * scalesOf(profile.file).angle;
    x += horizontal ? width : width * Math.cos(slope);
    y += width * (horizontal ? Math.tan(slope) : Math.sin(slope));
    points.push([x, y]);
  }
  return points;
}
