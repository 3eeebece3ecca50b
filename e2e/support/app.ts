import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A path, or a file made in the test. */
export type TestFile = string | { name: string; content: string | Uint8Array };

export const SAMPLE = fileURLToPath(new URL('../../public/sample.ifc', import.meta.url));
export const casePath = (name: string) => fileURLToPath(new URL(`../../fixtures/cases/${name}.ifc`, import.meta.url));

function payloadOf(file: TestFile) {
  const { name, content } =
    typeof file === 'string' ? { name: file.split(/[\\/]/).at(-1)!, content: readFileSync(file) } : file;
  return { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) };
}

/** What a person does with the page. */
export class App {
  readonly page: Page;
  readonly url: string;

  constructor(page: Page, url: string) {
    this.page = page;
    this.url = url;
  }

  get tree() {
    return this.page.getByRole('tree', { name: 'Model', exact: true });
  }

  get properties() {
    return this.page.getByRole('region', { name: 'Properties', exact: true });
  }

  get canvas() {
    return this.page.locator('canvas').first();
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  row(name: string | RegExp) {
    return this.tree.getByRole('treeitem', { name });
  }

  async goto(suffix = '') {
    await this.page.goto(this.url + suffix);
  }

  /** Gives files to the picker, and waits for nothing. */
  async pick(...files: TestFile[]) {
    if (this.page.url() === 'about:blank') await this.goto();
    const paths = files.every((file) => typeof file === 'string');
    await this.page.locator('#file-input').setInputFiles(paths ? files : files.map(payloadOf));
  }

  /** Picks files, adds them to any open models, and waits until they are drawn. */
  async open(...files: TestFile[]) {
    if (this.page.url() === 'about:blank') await this.goto();
    await this.page.evaluate(() => performance.clearMarks('lintel:ready'));
    const add = this.page.getByRole('dialog', { name: /^Open / }).getByRole('button', { name: 'Add', exact: true });
    await this.pick(...files);
    await this.ready(async () => (await add.isVisible()) && add.click());
  }

  async drop(...files: TestFile[]) {
    const payloads = files.map(payloadOf).map(({ name, buffer }) => ({ name, base64: buffer.toString('base64') }));
    const dataTransfer = await this.page.evaluateHandle((dropped) => {
      const transfer = new DataTransfer();
      for (const { name, base64 } of dropped)
        transfer.items.add(new File([Uint8Array.from(atob(base64), (sign) => sign.charCodeAt(0))], name));
      return transfer;
    }, payloads);
    for (const type of ['dragenter', 'dragover', 'drop'])
      await this.page.getByRole('main').dispatchEvent(type, { dataTransfer });
  }

  /** Waits until a model is drawn and no load is under way. */
  async ready(meanwhile?: () => Promise<unknown>) {
    const done = () => performance.getEntriesByName('lintel:ready').length > 0 && !document.querySelector('.load');
    const poll = async () => {
      await meanwhile?.();
      return this.page.evaluate(done);
    };
    await expect.poll(poll, { timeout: 150_000, intervals: [100] }).toBe(true);
  }

  /** Runs an action by its label, through the command palette. */
  async run(label: string) {
    await this.page.keyboard.press('ControlOrMeta+k');
    await this.page.getByRole('combobox', { name: 'Command' }).fill(label);
    await this.page.getByRole('option', { name: label, exact: true }).click();
  }

  /** Opens a tab of the Coordination place. */
  async coordination(tab: string) {
    const button = this.button('Coordination');
    if ((await button.getAttribute('aria-expanded')) !== 'true') await button.click();
    await this.page.getByRole('tab', { name: tab, exact: true }).click();
  }

  /** Presses Share, and gives the link on the clipboard. */
  async share() {
    await this.button('Share').click();
    await expect(this.page.getByText('Link copied')).toBeVisible();
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async expectAccessible() {
    const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))).toEqual([]);
  }
}
