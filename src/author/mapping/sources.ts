import { layersOf } from '../../model/layers';
import type { Property } from '../../model/properties';
import type { PropertyValue } from '../../model/read-property';
import { partsOf, zonesOf } from '../../model/structure';
import { isIntegerType, parseValueFilter } from '../../query/value-filter';
import type { Entity } from '../../step/entity';
import type { Filter, MappingRule, SourceKind } from './rules';

/** One fact about an element that a rule can match. */
export interface MappingSource {
  kind: SourceKind;
  name: string;
  value: PropertyValue;
  /** Set for a property or quantity of the model. */
  property?: Property;
}

export function propertySource(property: Property): MappingSource {
  return { kind: 'property', name: property.name, value: property.value, property };
}

/** IFC names a solid by a shape aspect. An element with no such names is one solid, of its own name. */
function bodyNames(element: Entity): string[] {
  const shape = element.ref('Representation');
  const aspects = shape?.usedBy('IfcShapeAspect', 'PartOfProductDefinitionShape') ?? [];
  return shape ? namesOf(aspects.length > 0 ? aspects : [element]) : [];
}

const namesOf = (entities: Entity[]): string[] => [...new Set(entities.flatMap((entity) => entity.text('Name') || []))];

/** An element's sources other than its properties. */
export function builtInSources(element: Entity): MappingSource[] {
  const isAssembly = element.is('IfcElementAssembly') || partsOf(element).some((part) => part.is('IfcElement'));
  const sources = (kind: SourceKind, name: string, values: string[]): MappingSource[] =>
    values.map((value) => ({ kind, name, value }));
  return [
    ...sources('property', '__ComponentName', namesOf([element])),
    ...sources('property', '__BodyName', bodyNames(element)),
    ...sources('layer', 'Layer', namesOf(layersOf(element))),
    ...sources('zone', 'Zone', namesOf(zonesOf(element))),
    ...sources('assembly', 'Assembly', isAssembly ? [element.text('Name') ?? ''] : []),
  ];
}

function filterTest({ kind, name, value }: Filter): (source: MappingSource) => boolean {
  const nameTest = parseValueFilter(name, { matchCase: true });
  const [realTest, integerTest] = [false, true].map((integers) =>
    parseValueFilter(value, { matchCase: true, integers }),
  );
  const nameFits = ({ name: own, value: ownValue, property }: MappingSource): boolean => {
    if (kind !== 'property') return nameTest(ownValue);
    // The names of components and solids are no properties of the model, so a catch-all leaves them alone.
    if (!property) return name.includes('__') && nameTest(own);
    return nameTest(own) || (name.includes('\\') && nameTest(`${property.set}\\${own}`));
  };
  return (source) =>
    source.kind === kind &&
    nameFits(source) &&
    (value === '' || (isIntegerType(source.property?.dataType) ? integerTest : realTest)(source.value));
}

/** Finds the position of the first rule with a filter that a source passes, or -1. */
export function ruleFinder(rules: MappingRule[]): (source: MappingSource) => number {
  const tests = rules.map(({ from }) => from.map(filterTest));
  return (source) => tests.findIndex((filters) => filters.some((test) => test(source)));
}
