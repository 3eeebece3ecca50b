/** The stored form of a schema: what scripts/generate-schemas.ts writes and `Schema` reads. */

/** A named or simple type (`IfcLabel`, `REAL`, `BINARY`), or an aggregate of one. */
export type TypeReference = string | AggregateType;

/** The name of a type or, for an aggregate, its kind. */
export const typeNameOf = (type: TypeReference): string => (typeof type === 'string' ? type : type.kind);

export interface AggregateType {
  kind: 'LIST' | 'SET' | 'ARRAY' | 'BAG';
  /** For an ARRAY, `min` and `max` are its index range; else the allowed size. No `max` means no limit. */
  min: number;
  max?: number;
  unique?: true;
  of: TypeReference;
}

export type TypeRow =
  | { kind: 'defined'; of: TypeReference; width?: number; fixed?: true }
  | { kind: 'enumeration'; values: string[] }
  | { kind: 'select'; members: string[] };

export interface EntityRow {
  supertype?: string;
  abstract?: true;
  attributes?: [name: string, type: TypeReference, optional?: 1][];
  /** Inherited attributes that this entity derives, and that a file writes as `*`. */
  derives?: string[];
  inverses?: [name: string, entity: string, attribute: string, min: number, max: number | null][];
}

export interface SchemaTable {
  types: Record<string, TypeRow>;
  entities: Record<string, EntityRow>;
}
