import { partsOf, wholeOf } from '../../model/structure';
import type { Entity } from '../../step/entity';
import { chain, type ParametricCurve } from '../curves/curve';
import { scalesOf } from '../placement/scales';
import { cantSegment, curvatureOf, gradeSegment, planSegment } from './design-segments';
import { bank, elevate } from './elevation';

export function parametersOf(segment: Entity): Entity | undefined {
  return segment.ref('DesignParameters') ?? segment.ref('GeometricParameters');
}

/** A segment's length in plan. */
export function lengthOf(parameters: Entity | undefined): number {
  return Math.abs(parameters?.number('SegmentLength') ?? parameters?.number('HorizontalLength') ?? 0);
}

function designOf(layout: Entity | undefined): Entity[] {
  if (!layout) return [];
  const listed = layout.refs('Segments');
  const segments = listed.length > 0 ? listed : partsOf(layout);
  return segments.map((segment) => parametersOf(segment) ?? segment).filter(lengthOf);
}

/** An alignment's curve from its design parameters alone. A child alignment may borrow its parent's plan. */
export function designCurve(alignment: Entity): ParametricCurve | undefined {
  const layout = (className: string, owner = alignment): Entity | undefined =>
    partsOf(owner).find((part) => part.is(className));
  const horizontal = layout('IfcAlignmentHorizontal') ?? layout('IfcAlignmentHorizontal', wholeOf(alignment));
  const plan = designOf(horizontal).map((segment) => {
    const [first, last] = ['Start', 'End'].map((end) => curvatureOf(segment.number(`${end}RadiusOfCurvature`)));
    return planSegment(segment, segment.enum('PredefinedType'), first, last);
  });
  if (plan.length === 0) return undefined;
  const origin = horizontal?.number('StartDistAlong') ?? 0;
  const grades = designOf(layout('IfcAlignmentVertical')).map((segment) => gradeSegment(segment, origin));
  const cant = layout('IfcAlignmentCant');
  const cants = designOf(cant).map((segment) =>
    cantSegment(segment, cant?.number('RailHeadDistance') ?? Infinity, origin),
  );
  return bank(elevate(chain(plan), grades, scalesOf(alignment.file).length), cants);
}
