import { expectListed } from '../../expectations';
import { representationsOf } from '../../links';
import { loadSchemaNames } from '../../lists/names';
import { normativeRule, OFFICIAL_SCHEMAS } from '../../normative-rule';

export default normativeRule({
  code: 'GEM004',
  title: 'Representations have standard identifiers and types',
  remedy: "Use one of the standard's words, such as Body or Axis for an identifier and SweptSolid or Brep for a type.",
  schemas: OFFICIAL_SCHEMAS,
  about: ['IfcProduct'],
  prepare: loadSchemaNames,
  *check(product, { identifiers, shapeTypes, topologyTypes }) {
    for (const representation of representationsOf(product)) {
      if (identifiers) yield* expectListed(representation, 'RepresentationIdentifier', identifiers);
      if (representation.is('IfcShapeRepresentation'))
        yield* expectListed(representation, 'RepresentationType', shapeTypes);
      if (representation.is('IfcTopologyRepresentation'))
        yield* expectListed(representation, 'RepresentationType', topologyTypes);
    }
  },
});
