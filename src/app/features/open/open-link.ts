import { attempt } from '../../core/notices';
import { registry } from '../../core/registry';
import { modelById, useApp } from '../../core/store';
import { openChosen } from './open-chosen';
import { openModels } from './open-model';
import { openPublished } from './open-published';
import { readFragment, type View } from '../../core/view/fragment';
import { applyWaitingView, waitWithView } from './waiting-view';

async function openInView(links: string[], hash: string, open: typeof openModels): Promise<void> {
  let onListed = (): void => undefined;
  const listed = new Promise<void>((resolve) => (onListed = resolve));
  const opening = open(links, { onListed });
  let view: View | undefined;
  await attempt(async () => (view = await readFragment(hash)), 'The view could not be restored');
  if (view) waitWithView(view);
  await Promise.race([listed, opening]);
  const previews = useApp.getState().models.filter(({ isPreview }) => isPreview);
  await Promise.all([applyWaitingView(), opening]);
  // A pack that was not of its IFC has made way for that, and taken the view with it.
  if (!view || previews.every(({ id }) => modelById(id))) return;
  waitWithView(view);
  await applyWaitingView();
}

/** Opens the models of one of Lintel's own addresses, and restores its view. */
export async function openAddress(address: URL, open = openModels): Promise<void> {
  const parts = registry.features.flatMap((feature) => feature.address ?? []);
  const links = [...address.searchParams.getAll('model'), ...parts.flatMap((part) => part.moreModels(address))];
  await openInView(links, address.hash, open);
  for (const part of parts) part.read(address);
}

let addressOpened = Promise.resolve();

/** Opens what the page's address names, now and whenever its view changes. */
export function followAddress(): void {
  const follow = (): Promise<void> => openAddress(new URL(location.href));
  addEventListener('hashchange', () => void follow());
  // After the other features have started, as they may want to hear of the first model.
  addressOpened = Promise.resolve().then(async () => {
    await Promise.all([openPublished(new URL(location.href)), follow()]);
  });
}

/** Settles once the models of the address that the page started with are open, or have failed. */
export const whenAddressOpened = (): Promise<void> => addressOpened;

/** Opens files and links beside the open models without asking, and restores a view of them. */
export async function openWithView(sources: (File | string)[], view: View | undefined): Promise<void> {
  if (view) waitWithView(view);
  await openModels(sources);
  await applyWaitingView();
}

/** Opens a link to a model or to a feature's file, or a link that Share made. Failures are shown. */
export async function openLink(link: string): Promise<void> {
  const url = URL.canParse(link) ? new URL(link) : undefined;
  const path = url?.pathname.toLowerCase();
  const handler = registry.fileHandlers.find(({ endings }) => endings.some((ending) => path?.endsWith(ending)));
  if (handler?.openLink) return attempt(() => handler.openLink?.(link), 'The link could not be opened');
  const isOurs =
    url && (url.origin + url.pathname === location.origin + location.pathname || url.hash.startsWith('#v='));
  await (isOurs ? openAddress(url, (links) => openChosen(links)) : openChosen([link]).then(applyWaitingView));
}
