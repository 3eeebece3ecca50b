import * as z from 'zod/mini';
import { guidOf, typeOf } from '../../model/elements';
import { linkRows, type OutlineData } from '../../model/outline';
import type { StepFile } from '../../step/step-file';
import { decodeSections, encodeSections } from './sections';

/** What a click shows of each row of the outline before the IFC is there. Empty where the file gives none. */
export interface RowLabels {
  guids: string[];
  types: string[];
}

const treeSchema = z.object({
  ids: z.instanceof(Float64Array),
  parents: z.instanceof(Int32Array),
  classOfRow: z.instanceof(Uint16Array),
  shaped: z.instanceof(Uint8Array),
  nameLengths: z.instanceof(Uint32Array),
  classes: z.array(
    z.object({
      name: z.string(),
      kind: z.enum(['project', 'site', 'facility', 'storey', 'space', 'opening', 'element']),
    }),
  ),
  names: z.string(),
  firstUncontained: z.int(),
  guids: z.array(z.string()),
  types: z.array(z.string()),
});

export function rowLabels(file: StepFile, { ids }: OutlineData): RowLabels {
  const entities = file.entities(ids);
  return {
    guids: entities.map((entity) => guidOf(entity) ?? ''),
    types: entities.map((entity) => typeOf(entity)?.text('Name') ?? ''),
  };
}

export function encodeTree(outline: OutlineData, labels: RowLabels = { guids: [], types: [] }): Uint8Array[] {
  const { ids, parents, classOfRow, shaped, classes, names, nameStarts, firstUncontained } = outline;
  const nameLengths = nameStarts.subarray(1).map((end, row) => end - nameStarts[row]);
  return encodeSections({ ids, parents, classOfRow, shaped, nameLengths, classes, names, firstUncontained, ...labels });
}

/** In depth-first order, a row's parent is the row before it or one of that row's ancestors. */
function isDepthFirst(parents: Int32Array): boolean {
  const path: number[] = [];
  return parents.every((parent, row) => {
    while (path.length > 0 && path.at(-1) !== parent) path.pop();
    return path.push(row) > 1 || parent === -1;
  });
}

/** Throws unless the rows form a tree. */
export function decodeTree(bytes: Uint8Array<ArrayBuffer>): { outline: OutlineData; labels: RowLabels } {
  const { guids, types, nameLengths, ...tree } = treeSchema.parse(decodeSections(bytes));
  const { ids, parents, classOfRow, shaped, classes, firstUncontained } = tree;
  const isSound =
    [parents, classOfRow, shaped, nameLengths].every(({ length }) => length === ids.length) &&
    ids.every(Number.isSafeInteger) &&
    classOfRow.every((position) => position < classes.length) &&
    (firstUncontained === ids.length || parents[firstUncontained] === -1) &&
    isDepthFirst(parents);
  if (!isSound) throw new Error('The rows of the packed tree do not agree.');
  const nameStarts = new Uint32Array(ids.length + 1);
  nameLengths.forEach((length, row) => (nameStarts[row + 1] = nameStarts[row] + length));
  // Posting a view would copy the whole buffer behind it.
  const columns = {
    ids: ids.slice(),
    parents: parents.slice(),
    classOfRow: classOfRow.slice(),
    shaped: shaped.slice(),
  };
  return { outline: { ...tree, ...columns, nameStarts, ...linkRows(ids, parents) }, labels: { guids, types } };
}
