import { LintelError } from '../../../base/errors';
import { defineStore } from '../../core/define-store';
import { outlineOf } from '../../core/outline';
import { projectGuids } from '../../core/saved-elements';
import { isRecord, stored } from '../../core/storage';
import { useApp } from '../../core/store';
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

const storage = stored('views', 1, (value) => (value as unknown[]).filter(isSavedView));
export const useSavedViews = defineStore({ views: storage.read() ?? [] });
addEventListener('storage', () => useSavedViews.setState({ views: storage.read() ?? [] }));

/** What tells the views of the open models from those of others. */
export async function openModelKeys(): Promise<string[]> {
  const { models } = useApp.getState();
  return (
    await Promise.all(models.map(async ({ id, name }) => [name, ...(await projectGuids(id, outlineOf(id)))]))
  ).flat();
}

export const shows = (view: SavedView, keys: string[]): boolean => view.models.some((key) => keys.includes(key));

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
  const view = { name, models: await openModelKeys(), fragment: await writeFragment(await captureView()) };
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
