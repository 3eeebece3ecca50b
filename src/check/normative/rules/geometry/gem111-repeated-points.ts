import { distance } from '../../../../base/vector';
import { normativeRule } from '../../normative-rule';
import { listedPoints } from '../../shapes/loops';
import { precisionAt } from '../../shapes/precision';
import { findRepeatedPoint } from '../../shapes/repeated-points';

export default normativeRule({
  code: 'GEM111',
  title: 'Loops and polylines repeat no point',
  remedy: 'List each point once. Only a closed polyline ends on its first point, and then on the same record.',
  about: ['IfcPolyLoop', 'IfcPolyline'],
  *check(line) {
    const precision = precisionAt(line);
    const points = listedPoints(line.file, line.id);
    const isClosed = line.is('IfcPolyline') && points.length > 1 && distance(points[0], points.at(-1)!) < precision;
    const repeat = findRepeatedPoint(isClosed ? points.slice(0, -1) : points, precision);
    if (repeat)
      yield `Its points ${repeat[0] + 1} and ${repeat[1] + 1} are less than the precision, ${precision}, apart.`;
    if (!isClosed) return;
    const ids = line.refIds('Points');
    if (ids[0] !== ids.at(-1))
      yield `It starts on #${ids[0]} and ends on #${ids.at(-1)}, another record of the same place.`;
  },
});
