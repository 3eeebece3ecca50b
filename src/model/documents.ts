import type { Entity } from '../step/entity';
import { related, typeOf } from './elements';
import type { PropertySource } from './properties';

/** A document or library that an entity refers to. */
export interface DocumentReference {
  id: number;
  kind: 'document' | 'library';
  name?: string;
  identification?: string;
  description?: string;
  location?: string;
  revision?: string;
  source: PropertySource;
}

function readDocument(entity: Entity, source: PropertySource): DocumentReference {
  // A reference and its information complete each other; IFC2X3 points from the information to the reference.
  const sources = [
    entity,
    ...entity.refs('ReferencedDocument'),
    ...entity.refs('ReferencedLibrary'),
    ...entity.refs('DocumentReferences'),
    ...entity.usedBy('IfcDocumentInformation', 'DocumentReferences'),
  ];
  const text = (...attributes: string[]): string | undefined =>
    sources.flatMap((from) => attributes.map((attribute) => from.text(attribute))).find(Boolean);
  return {
    id: entity.id,
    kind: entity.className.startsWith('IfcLibrary') ? 'library' : 'document',
    name: text('Name'),
    identification: text('Identification', 'DocumentId', 'ItemReference'),
    description: text('Description'),
    location: text('Location'),
    revision: text('Revision', 'Version'),
    source,
  };
}

/** The documents and libraries of an entity and of its type. */
export function documentsOf(entity: Entity): DocumentReference[] {
  const read = (owner: Entity): DocumentReference[] =>
    [
      ...related(owner, 'IfcRelAssociatesDocument', 'RelatedObjects', 'RelatingDocument'),
      ...related(owner, 'IfcRelAssociatesLibrary', 'RelatedObjects', 'RelatingLibrary'),
    ].map((document) => readDocument(document, owner.is('IfcTypeObject') ? 'type' : 'occurrence'));
  const own = read(entity);
  const type = typeOf(entity);
  return [...own, ...(type ? read(type) : []).filter(({ id }) => !own.some((mine) => mine.id === id))];
}
