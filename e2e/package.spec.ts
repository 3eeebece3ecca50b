import { expect, test } from '@playwright/test';
import { execFileSync, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { casePath, SAMPLE } from './support/app.ts';
import { listen } from './support/servers.ts';

const project = join(import.meta.dirname, '..');
let folder, installed, server, lintelUrl;

const env = { ...process.env, FORCE_COLOR: '0' };
const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, env, encoding: 'utf8' });

test.beforeAll(async () => {
  test.setTimeout(600_000);
  folder = mkdtempSync(join(tmpdir(), 'lintel-package-'));
  installed = join(folder, 'node_modules/lintel');
  execSync(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`, { cwd: project });
  const [tarball] = readdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  execSync(`npm install --prefer-offline --no-audit --no-fund --silent ./${tarball}`, { cwd: folder });
  copyFileSync(SAMPLE, join(folder, 'house.ifc'));
  server = spawn(process.execPath, [join(installed, 'dist/node/cli.js'), 'house.ifc', '--port', '0', '--no-open'], {
    cwd: folder,
  });
  lintelUrl = new URL(String((await once(server.stdout, 'data'))[0]).trim());
});

test.afterAll(() => {
  server?.kill();
  rmSync(folder, { recursive: true, force: true });
});

test('the installed command reads a model and serves it', async ({ page }) => {
  const lintel = (args) =>
    JSON.parse(execSync(`npx --no-install lintel ${args} --json`, { cwd: folder, encoding: 'utf8' }));
  expect(lintel('info house.ifc')).toMatchObject({ schema: 'IFC4', counts: { IfcBuildingStorey: 2 } });
  const { elements } = lintel(`elements "${casePath('geom-openings')}" --where IfcWall --geometry`);
  expect(elements).toMatchObject([{ geometry: { volume: expect.closeTo(3.408) } }]);
  await page.goto(lintelUrl.href);
  await expect(page.getByRole('treeitem', { name: 'Ground floor' })).toBeVisible();
});

test("the README's library example runs, and its types hold", () => {
  const [, example] = /```js\n([^]*?)```/.exec(readFileSync(join(project, 'README.md'), 'utf8'));
  writeFileSync(join(folder, 'example.js'), example);
  expect(node('example.js')).toMatch(/South wall \d+\.\d+ m³[^]*Valid: true/);
  expect(readFileSync(join(folder, 'house-rated.ifc'), 'utf8')).toContain("IFCLABEL('REI 120')");

  const types = ['--types', 'node', '--typeRoots', join(project, 'node_modules/@types')];
  const options = [
    '--noEmit',
    '--strict',
    '--allowJs',
    '--checkJs',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    ...types,
  ];
  expect(node(join(project, 'node_modules/typescript/bin/tsc'), ...options, 'example.js')).toBe('');
});

test('the library builds and meshes a model in a browser, without React or three.js', async ({ page }) => {
  const { dependencies } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  expect(Object.keys(dependencies).filter((name) => /react|three/.test(name))).toEqual([]);
  const files = join(installed, 'dist/browser');
  const host = await listen(({ url }, response) => {
    const name = readdirSync(files).find((file) => url === `/${file}`);
    const type = !name ? 'text/html' : name.endsWith('.js') ? 'text/javascript' : 'application/wasm';
    response.writeHead(200, { 'Content-Type': type }).end(name && readFileSync(join(files, name)));
  });
  await page.goto(host.origin);
  const volume = await page.evaluate(`(async () => {
    const { createModel, openModel, shapes } = await import('/library.js');
    const builder = await createModel();
    builder.product('IfcWall', { in: builder.product('IfcSite'), body: shapes.box([4, 0.25, 3]) });
    const model = await openModel(new Blob([builder.toBytes()]));
    return [...(await model.measure('IfcWall')).summaries.values()][0].volume;
  })()`);
  host.close();
  expect(volume).toBeCloseTo(3);
});

test('the example host page drives an embedded viewer', async ({ page }) => {
  const host = await listen((_, response) =>
    response.setHeader('Content-Type', 'text/html').end(readFileSync(join(installed, 'examples/embed.html'))),
  );
  await page.goto(`${host.origin}/?lintel=${lintelUrl.origin}/`);
  const viewer = page.frameLocator('iframe');
  await page.evaluate(() => addEventListener('message', ({ data }) => (window.lastMessage = data)));
  await expect(page.locator('output')).toHaveText('Click anything in the model.', { timeout: 150_000 });
  await expect(viewer.getByRole('tree')).toHaveCount(0);

  await page.getByRole('button', { name: 'Colour the external walls' }).click();
  await expect
    .poll(() => page.evaluate(() => window.lastMessage))
    .toMatchObject({ id: 'color', result: { counts: [expect.any(Number)] } });
  await page.getByRole('button', { name: 'Isolate the roof' }).click();
  await expect.poll(() => page.evaluate(() => window.lastMessage.id)).toBe('camera');
  await viewer
    .locator('canvas')
    .first()
    .click({ position: { x: 420, y: 230 } });
  await expect(page.locator('output')).toHaveText(/Selected: .*roof/i);
  host.close();
});

test('an embedded viewer neither obeys nor informs a page of another origin', async ({ page }) => {
  const source = `${lintelUrl.href}&embed&origin=https://example.com`;
  const host = await listen((_, response) =>
    response
      .setHeader('Content-Type', 'text/html')
      .end(
        `<script>heard = []; onmessage = ({ data }) => heard.push(data)</script><iframe width="800" height="500" src="${source}"></iframe>`,
      ),
  );
  await page.goto(host.origin);
  const [, frame] = page.frames();
  await expect
    .poll(() => frame.evaluate(() => performance.getEntriesByName('lintel:ready').length), { timeout: 150_000 })
    .toBe(1);
  await page.evaluate(() => frames[0].postMessage({ lintel: 1, type: 'isolate', where: 'IfcSpace' }, '*'));
  await frame.locator('canvas').first().click();
  await expect(frame.locator('.embed-bar .truncate')).toBeVisible();
  await expect(frame.getByRole('button', { name: 'Reset view' })).toHaveCount(0);
  expect(await page.evaluate(() => window.heard)).toEqual([]);
  host.close();
});
