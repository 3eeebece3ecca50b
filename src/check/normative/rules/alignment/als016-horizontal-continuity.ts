import { cross, dot, length } from '../../../../base/vector';
import { expectNoGap, segmentJointsOf } from '../../alignment/joints';
import { roundedText } from '../../expectations';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';
import { precisionAt } from '../../shapes/precision';

export default normativeRule({
  code: 'ALS016',
  title: 'Horizontal segments join up',
  remedy: 'Place each segment at the end of the one before and along its tangent, or state the break in Transition.',
  isPractice: true,
  schemas: ONLY_IFC4X3,
  about: ['IfcAlignment'],
  *check(alignment) {
    for (const joint of segmentJointsOf(alignment, 'Curve2D', 'IfcCompositeCurve')) {
      yield* expectNoGap(joint);
      if (!joint.tangents) continue;
      const [ending, starting] = joint.tangents;
      const angle = Math.atan2(length(cross(ending, starting)), dot(ending, starting));
      if (angle <= Math.atan2(precisionAt(joint.after), joint.length)) continue;
      const problem = `It turns ${roundedText(angle)} radians from the end of #${joint.before.id}.`;
      yield { at: joint.after, attribute: 'Placement', problem };
    }
  },
});
