import { shownPoint } from '../../expectations';
import { normativeRule } from '../../normative-rule';
import { boundaryIntersection } from '../../shapes/boundary';

export default normativeRule({
  code: 'SWE001',
  title: "A profile's boundary does not meet itself",
  remedy: 'Redraw the boundary as a simple loop, or split the profile where it meets itself.',
  about: ['IfcArbitraryClosedProfileDef'],
  *check(profile) {
    for (const at of [...profile.refs('OuterCurve'), ...profile.refs('InnerCurves')]) {
      const place = boundaryIntersection(at);
      if (place)
        yield {
          at,
          problem: `This boundary of a profile crosses or touches itself at ${shownPoint(place.slice(0, 2))}.`,
        };
    }
  },
});
