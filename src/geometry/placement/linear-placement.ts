import type { Entity } from '../../step/entity';
import { LintelError } from '../../base/errors';
import { expressionMatrix, linearAxisMatrix } from '../alignment/linear-position';
import { requiredRef } from '../faults';
import { axisMatrix, directionOf, frameFrom } from './axes';
import { multiply, type Matrix } from '../../base/matrix';
import { cross, ORIGIN, Y_AXIS, Z_AXIS } from '../../base/vector';

/** The curve that a placement names itself, as it does before IFC 4.3. IFC4X1 has it in PlacementRelTo. */
function measuredCurve(placement: Entity): Entity | undefined {
  const curve = placement.ref('PlacementMeasuredAlong') ?? placement.ref('PlacementRelTo');
  return curve?.is('IfcCurve') ? curve : undefined;
}

/** The alignment in whose frame a placement's curve lies, for a placement that is relative to no other. */
export function alignmentOf(placement: Entity): Entity | undefined {
  const curve = measuredCurve(placement) ?? placement.ref('RelativePlacement')?.ref('Location')?.ref('BasisCurve');
  const shapes = (curve?.usedBy('IfcShapeRepresentation', 'Items') ?? []).flatMap((representation) =>
    representation.usedBy('IfcProductDefinitionShape', 'Representations'),
  );
  const owner = curve?.usedBy('IfcAlignment', 'Axis')[0] ?? shapes[0]?.usedBy('IfcAlignment', 'Representation')[0];
  return owner?.ref('ObjectPlacement')?.is('IfcLocalPlacement') ? owner : undefined;
}

/** An IfcLinearPlacement of any schema. Its stored CartesianPosition serves only if its curve cannot be read. */
export function linearPlacementMatrix(placement: Entity): Matrix {
  try {
    return measure(placement);
  } catch (error) {
    const stored = placement.ref('CartesianPosition');
    if (stored && error instanceof LintelError) return axisMatrix(stored);
    throw error;
  }
}

function measure(placement: Entity): Matrix {
  const relative = placement.ref('RelativePlacement');
  if (relative) return linearAxisMatrix(relative);
  const frame = expressionMatrix(requiredRef(placement, 'Distance'), measuredCurve(placement));
  const orientation = placement.ref('Orientation');
  const up = directionOf(orientation?.ref('VerticalAxisDirection')) ?? Z_AXIS;
  const left = directionOf(orientation?.ref('LateralAxisDirection')) ?? Y_AXIS;
  return multiply(frame, frameFrom(ORIGIN, up, cross(left, up)));
}
