import { dataTypeOf, plainValue } from '../../../model/plain-value';
import { defaultUnit, readUnit } from '../../../model/units';
import type { AttributeDefinition, EntityDefinition } from '../../../schema/entity-definition';
import type { Schema } from '../../../schema/schema';
import type { Entity } from '../../../step/entity';
import { Ref, Typed } from '../../../step/values';
import type { Facet } from '../document/model';
import { valueTest } from '../match-value';
import { listed } from '../wording';
import { absent, type FacetTest } from './facet-test';
import { describeMeasure, isFilled, passes, type IdsMeasure } from './measure';

export interface AttributeMeasure extends IdsMeasure {
  name: string;
  /** An entity, or the choice of a select. IDS can ask that it is there, but not for its value. */
  isOpaque: boolean;
}

export function measureAttribute(entity: Entity, { name, type }: AttributeDefinition): AttributeMeasure {
  const stored = entity.get(name);
  const dataType = dataTypeOf(stored, entity.file.schema, type);
  const unit =
    typeof stored === 'number' ? (readUnit(entity.ref('Unit')) ?? defaultUnit(entity.file, dataType)) : undefined;
  return {
    name,
    value: plainValue(stored),
    dataType,
    unit,
    isOpaque: stored instanceof Ref || stored instanceof Typed,
  };
}

function describe(measure: AttributeMeasure): string {
  if (measure.value === null) return `${measure.name} is not set`;
  return `${measure.name} is ${measure.isOpaque ? 'an entity or a select' : describeMeasure(measure)}`;
}

export function attributeTest({ name, value }: Facet, schema: Schema): FacetTest {
  const isName = valueTest(name);
  const isValue = valueTest(value);
  const named = new Map<EntityDefinition | undefined, AttributeDefinition[]>();
  const attributesOf = (definition: EntityDefinition | undefined): AttributeDefinition[] => {
    if (!named.has(definition)) {
      named.set(definition, definition?.attributes.filter((each) => !each.derived && isName(each.name)) ?? []);
    }
    return named.get(definition)!;
  };
  const fits = (measure: AttributeMeasure): boolean =>
    isFilled(measure, schema) && (value === undefined || (!measure.isOpaque && passes(measure, isValue, schema)));
  return {
    concerns: (definition) => attributesOf(definition).length > 0,
    find(entity) {
      const measures = attributesOf(entity.definition).map((attribute) => measureAttribute(entity, attribute));
      if (measures.length === 0) return absent(`${entity.className} has no such attribute`);
      const present = measures.some((measure) => measure.value !== null);
      const matches = measures.some(fits);
      const violates = value === undefined ? present : matches;
      return { present, matches, violates, describe: () => listed(measures.map(describe), 'and') };
    },
  };
}
