import type { StepFile } from '../../../step/step-file';

export interface NameLists {
  credit: string;
  schemas: Record<
    string,
    { identifiers?: string[]; shapeTypes: string[]; topologyTypes: string[]; declarable: string[] }
  >;
  /** By the class of a part, the classes that it may be aggregated in. */
  spatialWholes: Record<string, string[]>;
  stairParts: string[];
  /** `size` is in SI units. */
  units: { name: string; type: string; size: number }[];
}

export async function loadNames(): Promise<NameLists> {
  return JSON.parse((await import('./names.generated.json?raw')).default) as NameLists;
}

/** The lists of one of the official schemas. */
export async function loadSchemaNames(file: StepFile): Promise<NameLists['schemas'][string]> {
  return (await loadNames()).schemas[file.schema.name];
}
