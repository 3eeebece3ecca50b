// Keeps each release whole, in a cache of its own. Workbox's precache drops the old files as soon as the new release
// takes over, which would break a tab that still runs the old one and has yet to load a part of it.

/** The build writes this in. */
declare const RELEASE: { version: string; entry: string; files: string[] };

// TypeScript cannot load the types of a service worker beside those of the page.
interface Tab {
  id: string;
  url: string;
}
interface WorkerEvent {
  data: unknown;
  source: Tab;
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void>; matchAll(options: { includeUncontrolled: boolean }): Promise<Tab[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate' | 'fetch' | 'message', listener: (event: WorkerEvent) => void): void;
};

const { scope } = self.registration;
const PAGE = 'index.html';
const PREFIX = `lintel ${scope} `;
const CACHE = PREFIX + RELEASE.version;
const hasHashedName = (path: string): boolean => path.startsWith('assets/');

async function fetchForCache(path: string): Promise<Response> {
  const unchanged = hasHashedName(path) && (await caches.match(scope + path));
  if (unchanged) return unchanged;
  const response = await fetch(path === PAGE ? scope : scope + path, {
    cache: hasHashedName(path) ? 'default' : 'no-cache',
  });
  // While a release is being uploaded, a host may give the page of another, or its page in place of a missing file.
  const isHtml = response.headers.get('Content-Type')?.startsWith('text/html');
  const fits = path === PAGE ? (await response.clone().text()).includes(RELEASE.entry) : !isHtml;
  if (!response.ok || !fits) throw new Error(`${path} is not of release ${RELEASE.version}.`);
  // A copy forgets any redirect, for which a browser would refuse it as a page.
  return new Response(await response.blob(), { headers: response.headers });
}

/** If one file fails, so does the release, and the browser tries again later. */
async function install(): Promise<void> {
  const responses = await Promise.all(RELEASE.files.map(fetchForCache));
  const cache = await caches.open(CACHE);
  await Promise.all(responses.map((response, position) => cache.put(scope + RELEASE.files[position], response)));
}

/**
 * For a tab that this release served. Taking over is too early: the tab that asked for it may stay at the prompt about
 * unsaved edits, and run the old release on.
 */
async function deleteOldReleasesIfAlone(tab: Tab): Promise<void> {
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  if (tabs.some(({ id, url }) => id !== tab.id && url.startsWith(scope))) return;
  // Caches are listed from the oldest on.
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  await Promise.all(names.slice(0, Math.max(0, names.indexOf(CACHE))).map((name) => caches.delete(name)));
}

async function answer(request: Request, path: string): Promise<Response> {
  const cached = await caches.match(scope + path, {
    ignoreVary: true,
    ...(!hasHashedName(path) && { cacheName: CACHE }),
  });
  return cached ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', (event) => {
  if (event.data === 'take over') void self.skipWaiting();
  if (event.data === 'started') event.waitUntil(deleteOldReleasesIfAlone(event.source));
});
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).replace(/[?#].*/, '') || PAGE;
  // Models, even those hosted beside the app, always come from their host.
  if (hasHashedName(path) || RELEASE.files.includes(path)) event.respondWith(answer(request, path));
});

export {};
