import { propertySetsOf, type Property } from '../../model/properties';
import type { Entity } from '../../step/entity';
import type { Fact } from './fact';

/** IFC2X3 keeps the map conversion in these. It is compared as such. */
const MAP_SETS = /^epset_(mapconversion|projectedcrs)$/i;
/** IFC2X3 exports call all of these `BaseQuantities`. */
const BASE_QUANTITIES = /^Qto_\w+BaseQuantities$/;

export function propertyFact({ set, name, kind, value, reference, dataType, unit, definingUnit }: Property): Fact {
  return {
    kind: 'property',
    name: `${set}.${name}`,
    key: `${BASE_QUANTITIES.test(set) ? 'BaseQuantities' : set}\n${name}`,
    // A record with no name is otherwise shown by its number, which means nothing in another file.
    value: reference ? (reference.name ?? reference.class) : value,
    dataType,
    unit,
    definingUnit,
    isUnordered: kind === 'enumerated',
  };
}

/** Properties and quantities, with those that the element has from its type. */
export function propertyFacts(element: Entity): Fact[] {
  return propertySetsOf(element, (name) => !MAP_SETS.test(name)).flatMap(({ properties }) =>
    properties.map(propertyFact),
  );
}
