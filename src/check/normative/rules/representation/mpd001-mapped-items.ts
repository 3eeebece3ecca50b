import type { Entity } from '../../../../step/entity';
import { listOf, quoted } from '../../../wording';
import { textOrUnset } from '../../expectations';
import { normativeRule } from '../../normative-rule';

const mappedIn = (representation: Entity): Entity[] =>
  representation.refs('Items').flatMap((item) => item.ref('MappingSource')?.ref('MappedRepresentation') ?? []);

export default normativeRule({
  code: 'MPD001',
  title: 'Mapped shapes match the representation that uses them',
  remedy: 'Map only representations of one type, with the same identifier as the one that uses them.',
  about: ['IfcShapeRepresentation'],
  selects: (representation) => mappedIn(representation).length > 0,
  *check(representation) {
    const attribute = 'RepresentationIdentifier';
    const mapped = mappedIn(representation);
    const own = representation.text(attribute);
    const other = mapped.find((each) => (each.text(attribute) ?? own) !== own);
    if (own !== undefined && other) {
      yield {
        attribute,
        problem: `It is called ${quoted(own)}, but maps #${other.id}, which is called ${textOrUnset(other.text(attribute))}.`,
      };
    }
    const types = [...new Set(mapped.map((each) => textOrUnset(each.text('RepresentationType'))))];
    if (types.length > 1)
      yield { attribute: 'Items', problem: `It maps representations of the types ${listOf(types, 'and')}.` };
  },
});
