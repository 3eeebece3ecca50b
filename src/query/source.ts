import type { StepFile } from '../step/step-file';

/** Some elements of one model. Tables, legends and branches are made from any number of these. */
export interface ModelElements {
  file: StepFile;
  ids: readonly number[];
  /** The number by which results name this model; 0 if left out. */
  model?: number;
  /** The file's name. */
  name?: string;
}

/** Ids by model number. */
export type Members = Map<number, Set<number>>;

export function addMember(members: Members, model: number, id: number): void {
  if (!members.get(model)?.add(id)) members.set(model, new Set([id]));
}

/** Numbers in text count by their size, so that "Level 2" comes before "Level 10". */
export const compareText = new Intl.Collator('en', { numeric: true }).compare;
