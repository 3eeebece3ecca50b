import { column } from '../../../../base/matrix';
import { distance } from '../../../../base/vector';
import { linearAxisMatrix } from '../../../../geometry/alignment/linear-position';
import { requiredRef } from '../../../../geometry/faults';
import { axisMatrix } from '../../../../geometry/placement/axes';
import { roundedText, shownPoint } from '../../expectations';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';
import { precisionAt } from '../../shapes/precision';

/** Radians, in plan. Exporters differ on whether the stored axes tilt with the gradient, so heights are left out. */
const HEADING_TOLERANCE = 1e-3;
const attribute = 'CartesianPosition';

export default normativeRule({
  code: 'LIP002',
  title: 'A linear placement states where it lies',
  remedy: 'Set CartesianPosition to the place that RelativePlacement leads to, for programs that cannot follow curves.',
  isPractice: true,
  schemas: ONLY_IFC4X3,
  about: ['IfcLinearPlacement'],
  *check(placement) {
    const position = placement.ref(attribute);
    if (!position) {
      yield { attribute, problem: 'CartesianPosition is unset.' };
      return;
    }
    const stated = axisMatrix(position);
    const computed = linearAxisMatrix(requiredRef(placement, 'RelativePlacement'));
    const gap = distance(column(stated, 3), column(computed, 3));
    const [[x, y], [ownX, ownY]] = [column(stated, 0), column(computed, 0)];
    const turn = Math.abs(Math.atan2(x * ownY - y * ownX, x * ownX + y * ownY));
    if (gap > precisionAt(placement)) {
      yield {
        attribute,
        problem: `CartesianPosition lies ${roundedText(gap)} from ${shownPoint(column(computed, 3))}, the place on the curve.`,
      };
    } else if (turn > HEADING_TOLERANCE) {
      yield {
        attribute,
        problem: `CartesianPosition is turned ${roundedText(turn)} radians from the placement on the curve.`,
      };
    }
  },
});
