import type { Entity } from '../../step/entity';
import { chain, type ParametricCurve } from '../curves/curve';
import { badGeometry, requiredRef } from '../faults';
import { scalesOf } from '../placement/scales';
import { curvatureOf, gradeSegment, planSegment } from './design-segments';
import { elevate } from './elevation';

/** An IfcLineSegment2D, IfcCircularArcSegment2D or IfcTransitionCurveSegment2D. */
export function readCurveSegment2D(segment: Entity): ParametricCurve {
  const curvature = (radius: string, counterClockwise: string): number =>
    curvatureOf(segment.number(radius)) * (segment.boolean(counterClockwise) === false ? -1 : 1);
  const constant = curvature('Radius', 'IsCCW');
  const first = constant || curvature('StartRadius', 'IsStartRadiusCCW');
  const last = constant || curvature('EndRadius', 'IsEndRadiusCCW');
  return planSegment(segment, segment.enum('TransitionCurveType'), first, last);
}

/** The IfcAlignmentCurve of IFC4X1, IFC4X2 and the first release candidate of IFC 4.3. */
export function readAlignmentCurve(curve: Entity): ParametricCurve {
  const horizontal = requiredRef(curve, 'Horizontal');
  const segments = horizontal
    .refs('Segments')
    .map((segment) => requiredRef(segment, 'CurveGeometry'))
    .filter((segment) => segment.number('SegmentLength'));
  if (segments.length === 0) throw badGeometry(curve, 'has no length');
  const origin = horizontal.number('StartDistAlong') ?? 0;
  const grades = (curve.ref('Vertical')?.refs('Segments') ?? [])
    .filter((segment) => segment.number('HorizontalLength'))
    .map((segment) => gradeSegment(segment, origin));
  return elevate(chain(segments.map(readCurveSegment2D)), grades, scalesOf(curve.file).length);
}
