import { expectText, textOrUnset } from '../../expectations';
import { hasInverse } from '../../links';
import { namesEpsg } from '../../lists/epsg';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

export default normativeRule({
  code: 'GRF006',
  title: 'A system with no EPSG code is defined in WKT',
  remedy: 'Name it by its EPSG code, or name it WKT and define it in an IfcWellKnownText.',
  schemas: ONLY_IFC4X3,
  about: ['IfcCoordinateReferenceSystem'],
  selects: (system) => !namesEpsg(system.text('Name')) || hasInverse(system, 'WellKnownText'),
  *check(system) {
    if (hasInverse(system, 'WellKnownText')) yield* expectText(system, 'Name', ['WKT']);
    else
      yield {
        attribute: 'Name',
        problem: `Name is ${textOrUnset(system.text('Name'))}, and no well-known text defines the system.`,
      };
  },
});
