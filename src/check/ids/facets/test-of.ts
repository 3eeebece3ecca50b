import type { Schema } from '../../../schema/schema';
import type { Cardinality, Facet, FacetKind } from '../document/model';
import { attributeTest } from './attribute';
import { classificationTest } from './classification';
import { entityTest } from './entity';
import type { FacetTest, FacetOutcome } from './facet-test';
import { materialTest } from './material';
import { partOfTest } from './part-of';
import { propertyTest } from './property';

const TESTS: Record<FacetKind, (facet: Facet, schema: Schema) => FacetTest> = {
  entity: entityTest,
  partOf: partOfTest,
  classification: classificationTest,
  attribute: attributeTest,
  property: propertyTest,
  material: materialTest,
};

export function testOf(facet: Facet, schema: Schema): FacetTest {
  return TESTS[facet.kind](facet, schema);
}

export function satisfies(
  { present, matches, violates = matches }: FacetOutcome,
  cardinality: Cardinality = 'required',
): boolean {
  if (cardinality === 'prohibited') return !violates;
  return matches || (cardinality === 'optional' && !present);
}
