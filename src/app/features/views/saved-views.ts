import { LintelError } from '../../../base/errors';
import { service } from '../../../worker/client';
import type * as Names from '../../../worker/services/names';
import { defineStore } from '../../core/define-store';
import { outlineOf } from '../../core/outline';
import { isRecord, stored } from '../../core/storage';
import { useApp, type OpenModel } from '../../core/store';
import { readFragment, writeFragment } from '../../core/view/fragment';
import { applyView, captureView } from '../../core/view/capture';

export interface SavedView {
  name: string;
  /** The file names of the models that it shows, and their projects' GlobalIds, which outlast a renaming. */
  models: string[];
  /** As in a link. */
  fragment: string;
}

function isSavedView(value: unknown): value is SavedView {
  return (
    isRecord(value) &&
    typeof value.name === 'string' &&
    typeof value.fragment === 'string' &&
    Array.isArray(value.models)
  );
}

const names = service<typeof Names>('names');
const storage = stored('views', 1, (value) => (value as unknown[]).filter(isSavedView));
export const useSavedViews = defineStore({ views: storage.read() ?? [] });
addEventListener('storage', () => useSavedViews.setState({ views: storage.read() ?? [] }));

async function marksOf({ id, name }: OpenModel): Promise<string[]> {
  const projects = await names.name(id, outlineOf(id)?.idsOfKind('project') ?? []);
  return [name, ...projects.filter((project) => !project.startsWith('#'))];
}

/** What tells the views of the open models from those of others. */
export async function openModelMarks(): Promise<string[]> {
  return (await Promise.all(useApp.getState().models.map(marksOf))).flat();
}

export const shows = (view: SavedView, marks: string[]): boolean => view.models.some((mark) => marks.includes(mark));

function keep(views: SavedView[]): void {
  if (!storage.write(views))
    throw new LintelError(
      'unwritable',
      'The browser has no room for the view, or allows no storage. Delete other views, or use Share to keep it as a link.',
    );
  useSavedViews.setState({ views });
}

/** Replaces a view of the same name and models. */
export async function saveView(name: string): Promise<void> {
  const view = { name, models: await openModelMarks(), fragment: await writeFragment(await captureView()) };
  const { views } = useSavedViews.getState();
  const namesake = views.find((other) => other.name === name && shows(other, view.models));
  keep(namesake ? views.map((other) => (other === namesake ? view : other)) : [...views, view]);
}

export function deleteView(view: SavedView): void {
  keep(useSavedViews.getState().views.filter((other) => other !== view));
}

export async function goToView({ name, fragment }: SavedView): Promise<void> {
  const view = await readFragment(fragment);
  if (view) await applyView(view, `Go to ${name}`);
}
