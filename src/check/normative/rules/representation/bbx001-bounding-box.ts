import type { Entity } from '../../../../step/entity';
import { expectText } from '../../expectations';
import { representationsOf } from '../../links';
import { normativeRule } from '../../normative-rule';

const isBox = (representation: Entity): boolean =>
  representation.text('RepresentationIdentifier') === 'Box' ||
  representation.text('RepresentationType') === 'BoundingBox';

export default normativeRule({
  code: 'BBX001',
  title: 'A bounding box is named as one',
  remedy: 'Use the identifier Box and the type BoundingBox together.',
  about: ['IfcProduct'],
  selects: (product) => representationsOf(product).some(isBox),
  *check(product) {
    for (const representation of representationsOf(product).filter(isBox)) {
      yield* expectText(representation, 'RepresentationIdentifier', ['Box']);
      yield* expectText(representation, 'RepresentationType', ['BoundingBox']);
    }
  },
});
