import type { App } from './app.ts';
import { expect } from './test.ts';

export const section = (app: App, name: string) => app.properties.getByRole('group', { name, exact: true });

export const row = (app: App, sectionName: string, name: string) =>
  section(app, sectionName)
    .locator('.inspector-row')
    .filter({ has: app.page.getByRole('term').filter({ hasText: new RegExp(`^${name}$`) }) });

export const value = (app: App, sectionName: string, name: string) =>
  row(app, sectionName, name).getByRole('definition').first();

export const expectTitle = (app: App, name: string | RegExp) =>
  expect(app.properties.getByRole('heading', { level: 2 })).toHaveText(name);

export const findBox = (app: App) => app.page.getByRole('combobox', { name: 'Find' });

export const results = (app: App) => app.page.getByRole('tree', { name: 'Results' }).getByRole('treeitem');

/** Selects all that a search finds. */
export async function selectFound(app: App, text: string) {
  await findBox(app).fill(text);
  await findBox(app).press('Enter');
}
