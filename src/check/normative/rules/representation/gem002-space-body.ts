import type { Entity } from '../../../../step/entity';
import { countOf } from '../../../wording';
import { expectText } from '../../expectations';
import { representationsOf } from '../../links';
import { normativeRule } from '../../normative-rule';

const BODY_TYPES = ['SweptSolid', 'Clipping', 'Brep', 'Tessellation'];

export default normativeRule({
  code: 'GEM002',
  title: 'A space has a body',
  remedy: 'Give a space one solid Body, and a FootPrint too if that is a Brep.',
  about: ['IfcSpace'],
  *check(space) {
    const named = (identifier: string): Entity[] =>
      representationsOf(space).filter((each) => each.text('RepresentationIdentifier') === identifier);
    const [bodies, footprints] = [named('Body'), named('FootPrint')];
    if (bodies.length !== 1) yield `This space has ${countOf(bodies.length, 'Body representation')}.`;
    for (const body of bodies) yield* expectText(body, 'RepresentationType', BODY_TYPES);
    if (footprints.length !== 1 && bodies.some((body) => body.text('RepresentationType') === 'Brep')) {
      yield `This space is a Brep, and has ${countOf(footprints.length, 'FootPrint representation')}.`;
    }
  },
});
