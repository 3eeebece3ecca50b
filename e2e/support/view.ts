import { expect } from '@playwright/test';
import { readFragment } from '../../src/app/core/view/fragment.ts';
import type { App } from './app.ts';

/** The chips of all that is in effect, and Reset view. */
export const chipsOf = (app: App) => app.page.getByRole('list', { name: 'In effect' }).getByRole('listitem');

export async function expectChips(app: App, ...labels: (string | RegExp)[]) {
  await expect(chipsOf(app)).toHaveText(labels.length > 0 ? [...labels, 'Reset view'] : []);
}

/** The values in a link, by their keys. */
export async function partsOf(link: string) {
  const view = (await readFragment(new URL(link).hash))!;
  return Object.fromEntries([...view].map(([key, { value }]) => [key, value]));
}

export async function find(app: App, query: string, action: 'Select' | 'Isolate' = 'Select') {
  await app.page.getByRole('combobox', { name: 'Find' }).fill(query);
  await expect(app.page.locator('.results')).toHaveAttribute('aria-busy', 'false');
  await app.button(`${action} the results`).click();
  await app.page.getByRole('combobox', { name: 'Find' }).fill('');
  await app.page.keyboard.press('Tab');
  await app.canvas.focus();
}

/** Waits until the tab has noted a place whose view has this in it. */
export async function placeNoted(app: App, part: string) {
  await expect.poll(() => app.page.evaluate(() => sessionStorage.getItem('lintel:last-place'))).toContain(part);
}
