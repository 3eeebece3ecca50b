import { registry } from '../../core/registry';
import { useApp } from '../../core/store';
import { writeFragment } from '../../core/view/fragment';
import { captureView } from '../../core/view/capture';

function nameHostedModels(url: URL): void {
  url.searchParams.delete('model');
  for (const link of new Set(useApp.getState().models.map((model) => model.url)))
    if (link) url.searchParams.append('model', link);
  for (const feature of registry.features) feature.address?.write(url);
}

/** The link to the hosted models and the present view. It has no other parameter of this page's address. */
export async function shareLink(): Promise<string> {
  const url = new URL(location.pathname, location.origin);
  nameHostedModels(url);
  url.hash = await writeFragment(await captureView());
  return url.href;
}

/** Keeps the address in step with the hosted models, so that a reload brings them back. */
export function updateAddress(): void {
  const url = new URL(location.href);
  nameHostedModels(url);
  const [before, after] = [new URL(location.href), url].map(({ searchParams }) => String(searchParams));
  if (useApp.getState().models.length === 0 && url.hash.startsWith('#v=')) url.hash = '';
  if (before !== after || url.hash !== location.hash) history.replaceState(null, '', url);
}
