import { attempt } from '../../core/notices';
import { openChosen } from './open-chosen';
import { openModels } from './open-model';
import { readFragment } from '../../core/view/fragment';
import { applyWaitingView, waitWithView } from './waiting-view';

/** Opens the models of one of Lintel's own addresses, and restores its view. */
export async function openAddress({ searchParams, hash }: URL, open = openModels): Promise<void> {
  const opening = open(searchParams.getAll('model'));
  await attempt(async () => {
    const view = await readFragment(hash);
    if (view) waitWithView(view);
  }, 'The view could not be restored');
  await opening;
  await applyWaitingView();
}

/** Opens a link to a model, or a link that Share made. Failures are shown. */
export async function openLink(link: string): Promise<void> {
  const url = URL.canParse(link) ? new URL(link) : undefined;
  const isOurs =
    url && (url.origin + url.pathname === location.origin + location.pathname || url.hash.startsWith('#v='));
  await (isOurs ? openAddress(url, (links) => openChosen(links)) : openChosen([link]).then(applyWaitingView));
}
