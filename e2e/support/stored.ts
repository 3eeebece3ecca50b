import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';

/** Puts a frozen example of what a release stored into the page's IndexedDB. JSON has no maps, bytes or blobs, so those are tagged. */
export async function storeReleased(page: Page, path: string) {
  const json = readFileSync(new URL(`../../fixtures/released/${path}`, import.meta.url), 'utf8');
  await page.evaluate(async (text) => {
    const { database, store, entries } = JSON.parse(text, (_, value) => {
      if (value?.$map) return new Map(value.$map);
      if (value?.$bytes) return new TextEncoder().encode(value.$bytes);
      if (value?.$base64) return new Blob([Uint8Array.from(atob(value.$base64), (sign) => sign.charCodeAt(0))]);
      return value?.$blob ? new Blob([value.$blob]) : value;
    });
    const opening = indexedDB.open(database);
    opening.onupgradeneeded = () => opening.result.createObjectStore(store);
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction(store, 'readwrite');
    for (const [key, value] of entries) transaction.objectStore(store).put(value, key);
    await new Promise((resolve) => (transaction.oncomplete = resolve));
    opening.result.close();
  }, json);
}

/** What a store of IndexedDB holds, as JSON with the same tags. */
export function storedText(page: Page, database: string, store: string): Promise<string> {
  return page.evaluate(
    async ([name, storeName]) => {
      const resultOf = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const opened = await resultOf(indexedDB.open(name));
      const objects = opened.transaction(storeName).objectStore(storeName);
      const [keys, values] = await Promise.all([resultOf(objects.getAllKeys()), resultOf(objects.getAll())]);
      opened.close();
      const entries = await Promise.all(
        values.map(async (value, at) => [keys[at], value instanceof Blob ? { $blob: await value.text() } : value]),
      );
      return JSON.stringify({ database: name, store: storeName, entries }, (_, value) => {
        if (value instanceof Map) return { $map: [...value] };
        return value instanceof Uint8Array ? { $bytes: new TextDecoder().decode(value) } : value;
      });
    },
    [database, store],
  );
}
