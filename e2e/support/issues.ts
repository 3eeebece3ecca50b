import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { writeBcf } from '../../src/formats/bcf/write/write-bcf.ts';
import { openFile } from '../../src/step/open-file.ts';
import { bcfOf } from '../../src/testing/bcf.ts';
import type { App } from './app.ts';

/** The Issues tab, and what a person does there. */
export function issuesOf(app: App) {
  const { page } = app;
  const panel = page.getByRole('region', { name: 'Issues', exact: true });
  const rows = panel.getByRole('treeitem');
  return {
    panel,
    rows,
    detail: panel.getByRole('region', { name: 'Details' }),
    row: (title: string) => rows.filter({ hasText: title }),
    async choose(field: string, option: string) {
      await panel.getByRole('button', { name: new RegExp(` ${field}$`) }).click();
      await page.getByRole('option', { name: option, exact: true }).click();
    },
    /** Makes a topic of the view. `draw` runs while its dialog is up. */
    async make(title: string, draw?: () => Promise<unknown>) {
      await app.run('New issue');
      await page.getByRole('textbox', { name: 'Title' }).fill(title);
      const name = page.getByRole('textbox', { name: /^Your name/ });
      if (await name.isVisible()) await name.fill('Ada');
      await draw?.();
      await app.button('Create').click();
      await expect(rows.filter({ hasText: title })).toBeVisible();
    },
  };
}

/** Picks a format from the menu of a button, and gives the file that is saved. */
export async function savedAs(app: App, button: string, format: string) {
  await app.button(button).click();
  const item = app.page.getByRole('menuitem', { name: format, exact: true });
  const [download] = await Promise.all([app.page.waitForEvent('download'), item.click()]);
  return { name: download.suggestedFilename(), content: new Uint8Array(readFileSync(await download.path())) };
}

export async function bcfFile(...topics) {
  return { name: 'review.bcf', content: (await writeBcf(bcfOf(...topics), '2.1')).bytes };
}

/** The component for the first element of a class. */
export async function componentIn({ content }: { content: Uint8Array }, className: string) {
  return { guid: (await openFile(content)).ofClass(className)[0].text('GlobalId') };
}

export function nameAuthor(app: App) {
  return app.page.addInitScript(() => localStorage.setItem('lintel:author', '{"version":1,"value":"Ada"}'));
}
