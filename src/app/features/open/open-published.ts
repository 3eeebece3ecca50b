import { LintelError } from '../../../base/errors';
import { PUBLISHED_META, publishedModels } from '../../../protocol/published';
import { prepareToOpen } from '../../core/loads';
import { attempt } from '../../core/notices';
import { openModels } from './open-model';

async function fetchList(address: string): Promise<string[]> {
  const response = await fetch(address, { cache: 'no-cache' }).catch(() => undefined);
  const models = publishedModels(response?.ok && (await response.json().catch(() => undefined)));
  if (models.length > 0) return models;
  throw new LintelError(
    'not-found',
    `${address} could not be read. Check your connection, and that all of the folder was copied to the host.`,
  );
}

/** The page of a folder that `lintel publish` wrote opens its models, unless its address asks for others. */
export async function openPublished({ searchParams, hash }: URL): Promise<void> {
  const list = document.querySelector<HTMLMetaElement>(`meta[name="${PUBLISHED_META}"]`)?.content;
  if (!list || searchParams.has('model') || hash.startsWith('#v=')) return;
  prepareToOpen();
  await attempt(async () => openModels(await fetchList(list)), 'The published models could not be opened');
}
