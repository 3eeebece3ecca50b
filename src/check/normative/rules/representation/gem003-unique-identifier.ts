import { quoted } from '../../../wording';
import { representationsOf } from '../../links';
import { normativeRule } from '../../normative-rule';

export default normativeRule({
  code: 'GEM003',
  title: 'A product uses each representation identifier once',
  remedy: 'Put their items into one representation, or give each its own identifier.',
  about: ['IfcProduct'],
  *check(product) {
    const identifiers = representationsOf(product).flatMap((each) => each.text('RepresentationIdentifier') ?? []);
    for (const repeated of new Set(identifiers.filter((identifier, at) => identifiers.indexOf(identifier) < at))) {
      yield `More than one of its representations is called ${quoted(repeated)}.`;
    }
  },
});
