import type { ShortList } from '../../panels/element-lists/short-list';
import { service } from '../../worker/client';
import { NO_ELEMENTS, setIn, union, type ElementSet } from './element-set';
import { notify } from './notices';
import type { Outline } from './outline';
import { isRecord } from './storage';
import { modelById, useApp, type ListedModel } from './store';

/** By the name of their model's file: a few GlobalIds with commas between them, or a short list of many. */
export type SavedElements = Record<string, string | ShortList>;

const names = service('names');

/** The latest first. */
let recentQueries: string[] = [];
/** The view is saved again at each move of the camera, mostly with the same sets. */
const savedLists = new WeakMap<ReadonlySet<number>, { revision: number; list: string | ShortList }>();

/** Call it when a query's matches are selected or isolated, so that a link can name the query in their place. */
export function noteQuery(query: string): void {
  recentQueries = [...new Set([query, ...recentQueries])];
}

async function listOf({ id, revision }: ListedModel, ids: ReadonlySet<number>): Promise<string | ShortList> {
  const known = savedLists.get(ids);
  if (known?.revision === revision) return known.list;
  // A link carries no edits, so a query would find other elements for its reader.
  const list = await names.shorten(id, ids, revision === 0 ? recentQueries : []);
  savedLists.set(ids, { revision, list });
  return list;
}

/** For a link or a saved view. An empty set gives `undefined`. */
export async function saveElements(elements: ElementSet): Promise<SavedElements | undefined> {
  const models = [...elements.keys()].flatMap((id) => modelById(id) ?? []);
  const entries = await Promise.all(
    models.map(async (model) => [model.name, await listOf(model, elements.get(model.id)!)] as const),
  );
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

const warn = (message: string): unknown => notify({ kind: 'warning', message });

async function findListed(list: string, namesake?: ListedModel): Promise<{ found: ElementSet; missingCount: number }> {
  const all = list ? list.split(',') : [];
  // A copy of the file may have another name. There, only a GlobalId is proof of the same element.
  let wanted = namesake ? all : all.filter((name) => !name.startsWith('#'));
  const unprovenCount = all.length - wanted.length;
  let found = NO_ELEMENTS;
  for (const { id } of namesake ? [namesake] : useApp.getState().models) {
    const { ids, missing } = await names.find(id, wanted);
    found = union(found, setIn(id, ids));
    wanted = missing;
  }
  return { found, missingCount: wanted.length + unprovenCount };
}

async function expandShortList(list: unknown, fileName: string, namesake?: ListedModel): Promise<ElementSet> {
  const models = useApp.getState().models.map(({ id }) => id);
  const expanded = await names.expand(list, models, namesake?.id);
  if (!expanded) warn(`This view also names elements of ${fileName}, which is not open.`);
  else if (!expanded.isExact)
    warn(
      `${modelById(expanded.model)?.name} has changed since this view was made, so it shows or selects other elements in places.`,
    );
  return expanded ? setIn(expanded.model, expanded.ids) : NO_ELEMENTS;
}

/** Takes what `saveElements` gave in any release, or anything else, and says if some of the elements are gone. */
export async function restoreElements(saved: unknown): Promise<ElementSet> {
  let elements = NO_ELEMENTS;
  let goneCount = 0;
  for (const [fileName, list] of Object.entries(isRecord(saved) ? saved : {})) {
    const namesake = useApp.getState().models.find((model) => model.name === fileName);
    if (typeof list === 'string') {
      const { found, missingCount } = await findListed(list, namesake);
      elements = union(elements, found);
      goneCount += missingCount;
    } else {
      elements = union(elements, await expandShortList(list, fileName, namesake));
    }
  }
  if (goneCount > 0) {
    const subject = goneCount === 1 ? 'One element of this view is' : `${goneCount} elements of this view are`;
    warn(`${subject} not in the open models.`);
  }
  return elements;
}

/** They outlast a renaming of the file, and mostly a new export. */
export async function projectGuids(model: number, outline: Outline | undefined): Promise<string[]> {
  const projects = await names.name(model, outline?.idsOfKind('project') ?? []);
  return projects.filter((name) => !name.startsWith('#'));
}
