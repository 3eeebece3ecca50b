import { service } from '../../worker/client';
import type * as Names from '../../worker/services/names';
import { NO_ELEMENTS, setIn, union, type ElementSet } from './element-set';
import { notify } from './notices';
import type { Outline } from './outline';
import { isRecord } from './storage';
import { modelById, useApp } from './store';

/** GlobalIds with commas between them, by the name of their model's file. */
export type SavedElements = Record<string, string>;

const names = service<typeof Names>('names');

/** For a link or a saved view. An empty set gives `undefined`. */
export async function saveElements(elements: ElementSet): Promise<SavedElements | undefined> {
  const entries = await Promise.all(
    [...elements].map(async ([model, ids]) => [modelById(model)?.name, (await names.name(model, ids)).join()]),
  );
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Takes what `saveElements` gave, or anything else, and says if some of the elements are gone. */
export async function restoreElements(saved: unknown): Promise<ElementSet> {
  const { models } = useApp.getState();
  let elements = NO_ELEMENTS;
  let missingCount = 0;
  for (const [fileName, list] of Object.entries(isRecord(saved) ? saved : {})) {
    let wanted = typeof list === 'string' && list ? list.split(',') : [];
    const namesake = models.find((model) => model.name === fileName);
    // A copy of the file may have another name. There, only a GlobalId is proof of the same element.
    const byId = namesake ? [] : wanted.filter((name) => name.startsWith('#'));
    if (byId.length > 0) wanted = wanted.filter((name) => !name.startsWith('#'));
    for (const { id } of namesake ? [namesake] : models) {
      const { ids, missing } = await names.find(id, wanted);
      elements = union(elements, setIn(id, ids));
      wanted = missing;
    }
    missingCount += wanted.length + byId.length;
  }
  if (missingCount > 0) {
    const subject = missingCount === 1 ? 'One element of this view is' : `${missingCount} elements of this view are`;
    notify({ kind: 'warning', message: `${subject} not in the open models.` });
  }
  return elements;
}

/** They outlast a renaming of the file, and mostly a new export. */
export async function projectGuids(model: number, outline: Outline | undefined): Promise<string[]> {
  const projects = await names.name(model, outline?.idsOfKind('project') ?? []);
  return projects.filter((name) => !name.startsWith('#'));
}
