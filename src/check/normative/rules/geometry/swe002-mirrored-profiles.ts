import { determinant } from '../../../../base/matrix';
import { operatorMatrix } from '../../../../geometry/placement/axes';
import type { Entity } from '../../../../step/entity';
import { normativeRule, SINCE_IFC4 } from '../../normative-rule';

const isMirrored = (profile: Entity): boolean =>
  profile.is('IfcMirroredProfileDef') || determinant(operatorMatrix(profile.ref('Operator'))) <= 0;

export default normativeRule({
  code: 'SWE002',
  title: 'A derived profile is not mirrored',
  remedy: 'Mirror a profile with IfcMirroredProfileDef, and never in a tapered sweep.',
  schemas: SINCE_IFC4,
  about: ['IfcDerivedProfileDef', 'IfcExtrudedAreaSolidTapered', 'IfcRevolvedAreaSolidTapered'],
  selects: (subject) => !subject.is('IfcMirroredProfileDef'),
  *check(subject) {
    if (isMirrored(subject))
      yield { attribute: 'Operator', problem: 'Its operator mirrors the profile, or flattens it.' };
    for (const attribute of ['SweptArea', 'EndSweptArea']) {
      const profile = subject.ref(attribute);
      if (profile && isMirrored(profile))
        yield { attribute, problem: `This tapered sweep has the mirrored profile #${profile.id}.` };
    }
  },
});
