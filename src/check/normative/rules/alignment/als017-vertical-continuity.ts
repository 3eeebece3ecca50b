import { expectNoGap, segmentJointsOf } from '../../alignment/joints';
import { roundedText } from '../../expectations';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';
import { precisionAt } from '../../shapes/precision';

export default normativeRule({
  code: 'ALS017',
  title: 'Vertical segments join up',
  remedy: 'Place each segment at the end of the one before and at its gradient, or state the break in Transition.',
  isPractice: true,
  schemas: ONLY_IFC4X3,
  about: ['IfcAlignment'],
  *check(alignment) {
    for (const joint of segmentJointsOf(alignment, 'Curve3D', 'IfcGradientCurve')) {
      yield* expectNoGap(joint);
      if (!joint.tangents) continue;
      const [ending, starting] = joint.tangents.map(([run, rise]) => rise / run);
      if (!(Math.abs(ending - starting) > precisionAt(joint.after))) continue;
      const problem = `It starts at a gradient of ${roundedText(starting, 6)}, but #${joint.before.id} ends at ${roundedText(ending, 6)}.`;
      yield { at: joint.after, attribute: 'Placement', problem };
    }
  },
});
