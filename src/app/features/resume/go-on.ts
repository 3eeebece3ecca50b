import { readFragment } from '../../core/view/fragment';
import { openWithView } from '../open';
import { readKeptFile } from './kept-files';
import { useOffer, type LastPlace } from './last-place';
import { notePlace } from './note-place';

/** Opens the models of the place again, and restores its view. A file of which no copy is left is asked for. */
export async function goOn(place: LastPlace): Promise<void> {
  // The models of one zip share its file.
  const origins = new Map(place.models.map((model) => ['url' in model ? model.url : model.key, model]));
  const sources = await Promise.all(
    [...origins.values()].map(async (model) => ('url' in model ? model.url : readKeptFile(model.key))),
  );
  const view = await readFragment(place.fragment);
  useOffer.setState({ place: undefined });
  await openWithView(
    sources.flatMap((source) => source ?? []),
    view,
  );
}

export function forgetPlace(): void {
  useOffer.setState({ place: undefined });
  notePlace(undefined);
}
