import type { AttributeDefinition, EntityDefinition } from '../../schema/entity-definition';
import type { Schema } from '../../schema/schema';
import type { TypeReference } from '../../schema/table';

const known = new WeakMap<EntityDefinition, AttributeDefinition[]>();

/** Whether a value of this type can refer, at any depth, to an instance of the class. */
export function canReferTo(schema: Schema, type: TypeReference, target: EntityDefinition): boolean {
  const base = schema.underlying(type);
  if (typeof base !== 'string') return canReferTo(schema, base.of, target);
  if (schema.type(base)?.kind !== 'select') return target.is(base);
  return [...schema.selectLeaves(base)].some((leaf) => canReferTo(schema, leaf, target));
}

/** Every attribute of the schema that can refer to an instance of the class. */
export function referrersInEdit(schema: Schema, target: EntityDefinition): AttributeDefinition[] {
  if (!known.has(target)) {
    const declared = schema.entities.flatMap(({ name, attributes }) =>
      attributes.filter(({ declaredBy }) => declaredBy === name),
    );
    known.set(
      target,
      declared.filter(({ type }) => canReferTo(schema, type, target)),
    );
  }
  return known.get(target)!;
}
