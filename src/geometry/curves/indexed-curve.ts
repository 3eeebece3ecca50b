import type { Entity } from '../../step/entity';
import { Typed, unwrap } from '../../step/values';
import { badGeometry, requiredRef } from '../faults';
import { vectorOf } from '../placement/axes';
import { scalesOf } from '../placement/scales';
import { arcThrough } from './conics';
import { chain, polylineCurve, stretch, type ParametricCurve } from './curve';

/** An IfcIndexedPolyCurve. Each straight piece and each arc spans one unit of the parameter. */
export function readIndexedCurve(curve: Entity): ParametricCurve {
  const points = requiredRef(curve, 'Points').list('CoordList').map(vectorOf);
  if (points.length === 0) throw badGeometry(curve, 'has no points');
  const segments = curve.list('Segments');
  if (segments.length === 0) return polylineCurve(points);
  return chain(
    segments.map((segment) => {
      const indices = unwrap(segment);
      const corners = Array.isArray(indices) ? indices.map((index) => points[Number(index) - 1]) : [];
      if (corners.length < 2 || !corners.every(Boolean)) throw badGeometry(curve, 'names a point that it lacks');
      if (!(segment instanceof Typed && segment.type === 'IFCARCINDEX' && corners.length === 3)) {
        return polylineCurve(corners);
      }
      const arc = arcThrough(corners[0], corners[1], corners[2], scalesOf(curve.file).length);
      return stretch(arc, arc.start, arc.end, 1);
    }),
  );
}
