import { findByGuid, guidOf } from '../../model/elements';
import { spatialTree, withDescendants } from '../../model/spatial-tree';
import type { StepFile } from '../../step/step-file';
import { buildOutline, type OutlineData } from '../../model/outline';

/** Follows a name to say "and all that stands under it", which keeps a hidden storey's link short. */
const WITH_CONTENTS = '*';

export const withContentsName = (name: string): string => name + WITH_CONTENTS;

export function stableName(file: StepFile, id: number): string {
  const entity = file.entity(id);
  const guid = entity && guidOf(entity);
  // Only an entity with no GlobalId of its own falls back on its id, which the next export will change.
  return guid && /^[\w$]+$/.test(guid) && findByGuid(file, guid, 'all')?.id === id ? guid : `#${id}`;
}

/** Names for entities that still hold in a later export of the model. */
export function nameElements(file: StepFile, ids: Iterable<number>): string[] {
  const left = new Set(ids);
  const { ids: rowIds, ends } = buildOutline(file);
  const membersBefore = new Uint32Array(rowIds.length + 1);
  rowIds.forEach((id, row) => (membersBefore[row + 1] = membersBefore[row] + Number(left.has(id))));
  const names: string[] = [];
  for (let row = 0; row < rowIds.length; row++) {
    const size = ends[row] - row;
    if (size === 1 || membersBefore[ends[row]] - membersBefore[row] < size) continue;
    names.push(withContentsName(stableName(file, rowIds[row])));
    for (const id of rowIds.subarray(row, ends[row])) left.delete(id);
    row = ends[row] - 1;
  }
  return [...names, ...Array.from(left, (id) => stableName(file, id))];
}

/** The ids that the names stand for, and the names that this file does not have. */
export function findNamed(file: StepFile, names: string[]): { ids: number[]; missing: string[] } {
  const single: number[] = [];
  const whole: number[] = [];
  const missing: string[] = [];
  for (const name of names) {
    const bare = name.endsWith(WITH_CONTENTS) ? name.slice(0, -1) : name;
    const entity = /^#\d+$/.test(bare) ? file.entity(Number(bare.slice(1))) : findByGuid(file, bare, 'all');
    if (entity) (bare === name ? single : whole).push(entity.id);
    else missing.push(name);
  }
  return { ids: [...single, ...withDescendants(spatialTree(file), whole)], missing };
}

/** The same from a packed model's tree, given each row's GlobalId. It gives nothing if only the IFC can tell. */
export function findInTree({ ids, ends }: OutlineData, guids: string[], names: string[]): number[] | undefined {
  const rows = new Map<string, number | undefined>();
  guids.forEach((guid, row) => rows.set(guid, rows.has(guid) ? undefined : row));
  const found: number[] = [];
  for (const name of names) {
    const isWhole = name.endsWith(WITH_CONTENTS);
    const row = rows.get(isWhole ? name.slice(0, -1) : name);
    if (row === undefined) return undefined;
    for (const id of ids.subarray(row, isWhole ? ends[row] : row + 1)) found.push(id);
  }
  return found;
}
