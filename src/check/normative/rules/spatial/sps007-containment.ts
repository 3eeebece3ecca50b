import type { Entity } from '../../../../step/entity';
import { mention } from '../../../wording';
import { isOfAnyClass } from '../../expectations';
import { aggregatedIn, containedIn, hasInverse, nestedIn } from '../../links';
import { normativeRule } from '../../normative-rule';

function needsContainer(product: Entity): boolean {
  if (product.is('IfcAnnotation')) return !nestedIn(product)?.is('IfcAnnotation');
  if (product.is('IfcElement')) return !product.is('IfcFeatureElement') && !hasInverse(product, 'Decomposes');
  return product.is('IfcGrid');
}

export default normativeRule({
  code: 'SPS007',
  title: 'The right things are contained in the spatial structure',
  remedy:
    'Contain elements, grids and annotations in a site, facility, storey or space, but not their parts, and nothing else.',
  about: ['IfcProduct'],
  *check(product) {
    const container = containedIn(product);
    if (needsContainer(product) && !container?.is('IfcSpatialStructureElement'))
      yield 'It is not contained in the spatial structure.';
    if (!container || !hasInverse(product, 'ContainedInStructure')) return;
    const whole = aggregatedIn(product);
    if (!isOfAnyClass(product, ['IfcElement', 'IfcGrid', 'IfcAnnotation'])) {
      yield `An ${product.className} may not be contained in ${mention(container)}.`;
    } else if (product.is('IfcElement') && whole?.is('IfcElement')) {
      yield `It is a part of ${mention(whole)}, and is also contained in ${mention(container)}.`;
    }
  },
});
