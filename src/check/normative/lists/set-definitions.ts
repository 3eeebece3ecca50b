import type { StandardSet } from '../../../schema/standard-sets';
import type { StepFile } from '../../../step/step-file';

export interface SetDefinition extends StandardSet {
  /** It may not be put on a type. */
  occurrencesOnly?: true;
}

const TABLES: Record<string, () => Promise<{ default: string }>> = {
  IFC2X3: () => import('./ifc2x3-definitions.generated.json?raw'),
  IFC4: () => import('./ifc4-definitions.generated.json?raw'),
  IFC4X3_ADD2: () => import('./ifc4x3-definitions.generated.json?raw'),
};

/** The standard sets as the rules' own tables have them. These differ in places from the templates in the reference. */
export async function loadSetDefinitions(file: StepFile): Promise<Map<string, SetDefinition>> {
  const { sets } = JSON.parse((await TABLES[file.schema.name]()).default) as { sets: SetDefinition[] };
  return new Map(sets.map((set) => [set.name, set]));
}
