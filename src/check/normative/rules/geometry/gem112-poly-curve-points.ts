import { distance } from '../../../../base/vector';
import { shownPoint } from '../../expectations';
import { normativeRule } from '../../normative-rule';
import { polyCurveSegments } from '../../shapes/loops';
import { precisionAt } from '../../shapes/precision';

export default normativeRule({
  code: 'GEM112',
  title: 'An indexed curve has no edge of no length',
  remedy: 'Remove one of the two points.',
  about: ['IfcIndexedPolyCurve'],
  *check(curve) {
    const precision = precisionAt(curve);
    for (const { points } of polyCurveSegments(curve)) {
      const repeated = points.find((point, at) => at > 0 && distance(point, points[at - 1]) < precision);
      if (repeated) {
        yield `Two points in a row, at ${shownPoint(repeated)}, are less than the precision, ${precision}, apart.`;
        return;
      }
    }
  },
});
