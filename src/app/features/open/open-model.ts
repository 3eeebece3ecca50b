import { prepareToOpen } from '../../core/loads';
import { attempt, dismissErrors } from '../../core/notices';
import { useApp } from '../../core/store';
import { directLink } from './links';
import { Opening, type OpeningOptions } from './opening';

/**
 * Opens a local file or a link, beside the open models, and gives the new models' numbers once their data can be read.
 * Their shapes follow: see `whenLoaded`.
 */
export async function openInPage(source: File | string, options: OpeningOptions = {}): Promise<number[]> {
  const origin = typeof source === 'string' ? directLink(source, document.baseURI) : source;
  const url = typeof origin === 'string' ? origin : undefined;
  const open = useApp.getState().models.filter((model) => url && model.url === url);
  if (open.length > 0) return open.map(({ id }) => id);
  const opening = new Opening(origin, options);
  prepareToOpen();
  return opening.run();
}

/** Opens several side by side, lists them in the given order, and shows each failure. */
export async function openModels(
  sources: (File | string)[],
  { admit, onListed }: Omit<OpeningOptions, 'turn'> = {},
): Promise<void> {
  dismissErrors();
  const openings: Promise<unknown>[] = [];
  let allListed: Promise<unknown> = Promise.resolve();
  for (const source of new Set(sources)) {
    const turn = allListed;
    const failure = `${typeof source === 'string' ? 'The link' : source.name} could not be opened`;
    const listed = new Promise<unknown>((resolve) => {
      const open = (): Promise<number[]> => openInPage(source, { turn, admit, onListed: () => resolve(true) });
      openings.push(attempt(open, failure).then(resolve));
    });
    allListed = Promise.all([turn, listed]);
  }
  await Promise.all([allListed.then(onListed), ...openings]);
}
