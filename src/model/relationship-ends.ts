import type { AttributeDefinition, EntityDefinition } from '../schema/entity-definition';
import type { Schema } from '../schema/schema';
import type { TypeReference } from '../schema/table';
import type { Entity } from '../step/entity';
import { perFile } from '../step/per-file';

/** An attribute of a relationship that refers to some of the things that it relates. */
interface End {
  /** The most general class that has it and may have instances. */
  className: string;
  name: string;
  /** The classes that it may refer to. */
  classes: EntityDefinition[];
}

/** The entities at another end of a relationship that an entity takes part in. */
export interface OtherEnd {
  relationship: EntityDefinition;
  /** The attribute that refers to the entity, and the one that refers to `ids`. */
  own: string;
  other: string;
  ids: number[];
}

/** These describe a relationship, and are none of the things that it relates. */
const DETAILS = ['IfcOwnerHistory', 'IfcConnectionGeometry', 'IfcGeometricRepresentationItem', 'IfcRelationship'];

const isRelationship = ({ lineage }: EntityDefinition): boolean =>
  lineage.some((name) => name.endsWith('Relationship'));

function classesOf(schema: Schema, type: TypeReference): EntityDefinition[] {
  if (typeof type !== 'string') return classesOf(schema, type.of);
  return [...schema.selectLeaves(type)].flatMap((leaf) => schema.entity(leaf) ?? []);
}

function endOf(schema: Schema, relationship: EntityDefinition, { name, type }: AttributeDefinition): End | [] {
  const classes = classesOf(schema, type).filter((each) => !DETAILS.some((detail) => each.is(detail)));
  let holder = relationship;
  while (holder.supertype?.attribute(name) && !holder.supertype.abstract) holder = holder.supertype;
  return classes.length > 0 ? { className: holder.name, name, classes } : [];
}

/** The ends of each class of relationship that the file has, and all those ends, each once. */
const endsIn = perFile((file) => {
  const edited = file.entities(file.edits.keys()).map(({ definition }) => definition);
  const byClass = new Map<string, End[]>();
  for (const definition of new Set([...file.definitions, ...edited])) {
    if (!definition || !isRelationship(definition)) continue;
    byClass.set(
      definition.name,
      definition.attributes.flatMap((attribute) => endOf(file.schema, definition, attribute)),
    );
  }
  const all = new Map([...byClass.values()].flat().map((end) => [`${end.className}.${end.name}`, end]));
  return { byClass, all: [...all.values()] };
});

/** Follows every relationship of the schema from whichever end an entity is at. */
export function otherEndsOf(entity: Entity): OtherEnd[] {
  const { byClass, all } = endsIn(entity.file);
  // Files put objects where the schema allows only other objects, and those must not go unseen.
  const mayHold = ({ classes }: End): boolean =>
    classes.some(
      (each) => entity.is(each.name) || (entity.is('IfcObjectDefinition') && each.is('IfcObjectDefinition')),
    );
  return all.filter(mayHold).flatMap(({ className, name: own }) =>
    entity.usedBy(className, own).flatMap((relation) =>
      (byClass.get(relation.className) ?? [])
        .filter(({ name }) => name !== own)
        .map(({ name: other }) => ({
          relationship: relation.definition!,
          own,
          other,
          ids: relation.refIds(other),
        })),
    ),
  );
}
