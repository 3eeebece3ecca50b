import { notify } from '../../core/notices';
import { whenLoaded } from '../../core/loads';

/** The release is stored only once the page, and a model that its link opens, have had the network to themselves. */
const QUIET_MS = 3000;
const CHECK_EVERY_MS = 60 * 60 * 1000;

function offerUpdate(worker: ServiceWorker): void {
  const run = (): void => {
    // Another tab may have let it in already.
    if (worker.state !== 'installed') return location.reload();
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload(), { once: true });
    worker.postMessage('take over');
  };
  notify({
    kind: 'info',
    title: 'A new version of Lintel is ready',
    message: 'Reload to use it. Local files will have to be opened again.',
    action: { label: 'Reload', run },
  });
}

/** Stores the app for use offline. A new release waits until the user agrees, or until all tabs have closed. */
export async function keepOffline(): Promise<void> {
  const servedBy = navigator.serviceWorker.controller;
  await new Promise((resolve) => setTimeout(resolve, QUIET_MS));
  servedBy?.postMessage('started');
  await whenLoaded();
  const registration = await navigator.serviceWorker.register('service-worker.js');
  const watch = (worker: ServiceWorker | null): void => {
    const offerIfReady = (): void => void (worker?.state === 'installed' && registration.active && offerUpdate(worker));
    worker?.addEventListener('statechange', offerIfReady);
    offerIfReady();
  };
  watch(registration.waiting);
  watch(registration.installing);
  registration.addEventListener('updatefound', () => watch(registration.installing));
  setInterval(() => void registration.update().catch(() => undefined), CHECK_EVERY_MS);
}
