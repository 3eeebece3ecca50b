import { subscribeToAll } from '../../core/define-store';
import { isLoading } from '../../core/loads';
import { hasModels, useApp } from '../../core/store';
import { captureView } from '../../core/view/capture';
import { writeFragment } from '../../core/view/fragment';
import { forgetFiles, keepFile } from './kept-files';
import { fileKeysOf, lastPlace, useOffer, type LastPlace, type ModelOrigin } from './last-place';

const NOTE_EVERY_MS = 400;

export async function presentPlace(): Promise<LastPlace | undefined> {
  if (!hasModels()) return undefined;
  const fragment = await writeFragment(await captureView());
  const models = useApp.getState().models.flatMap(({ name, url, file }): ModelOrigin[] => {
    if (url) return [{ name, url }];
    return file ? [{ name, key: keepFile(file) }] : [];
  });
  return { models, fragment };
}

export function notePlace(place: LastPlace | undefined): void {
  const stillOpen = fileKeysOf(place);
  forgetFiles(fileKeysOf(lastPlace.read()).filter((key) => !stillOpen.includes(key)));
  // Where the browser refuses the new place, the old one must not be offered as the last.
  if (!lastPlace.write(place)) lastPlace.write(undefined);
}

/** Notes the place soon after each change, as a page that is being left has no time to ask the worker for names. */
export function followPlace(): void {
  let isDue = false;
  const note = async (): Promise<void> => {
    isDue = false;
    if (isLoading() || useOffer.getState().place) return;
    notePlace(await presentPlace());
  };
  const noteSoon = (): void => {
    if (isDue) return;
    isDue = true;
    // It fails if a model closes meanwhile, and that is a change which brings another try.
    setTimeout(() => void note().catch(() => undefined), NOTE_EVERY_MS);
  };
  subscribeToAll(noteSoon);
  addEventListener('lintel:frame', noteSoon);
  noteSoon();
}
