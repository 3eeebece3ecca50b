import { cross, distance, length, subtract } from '../../../../base/vector';
import { normativeRule } from '../../normative-rule';
import { polyCurveSegments } from '../../shapes/loops';
import { precisionAt } from '../../shapes/precision';

export default normativeRule({
  code: 'GEM113',
  title: 'The three points of an arc are not in line',
  remedy: 'Write the segment as an IfcLineIndex.',
  about: ['IfcIndexedPolyCurve'],
  *check(curve) {
    for (const [at, { isArc, points }] of polyCurveSegments(curve).entries()) {
      if (!isArc || points.length !== 3) continue;
      const [a, b, c] = points;
      const longestSide = Math.max(distance(a, b), distance(b, c), distance(c, a));
      const height = length(cross(subtract(b, a), subtract(c, a))) / longestSide || 0;
      if (height < precisionAt(curve))
        yield { attribute: 'Segments', problem: `Segment ${at + 1} is an arc through three points in line.` };
    }
  },
});
