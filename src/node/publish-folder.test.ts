import { readdir, readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../testing/temporary-folder';
import { checkPublishFolder, publishedNames, publishedPath, writePublishFolder } from './publish-folder';

const appFolder = async () => (await temporaryFolder({ 'index.html': '<title>Lintel</title>', 'app.js': '' }))();
const models = (...names) => new Map(names.map((name) => [publishedPath(name), Uint8Array.of(1)]));

test('names differ on any host, and none is hidden', () => {
  const names = publishedNames(['House.ifc', 'house.ifczip', '_site.ifc.gz', '.ifc']);
  expect(names).toEqual(['House', 'house-2', 'site', 'model']);
});

test('publishing again lists the new models, and tells of those that are left', async () => {
  const [app, at] = [await appFolder(), await temporaryFolder()];
  await writePublishFolder(at(), app, models('old'));
  await checkPublishFolder(at(), app);
  const warnings = await writePublishFolder(at(), app, models('50% #2'));
  expect(JSON.parse(await readFile(at('models.json'), 'utf8')).models).toEqual(['models/50%25%20%232.ifczip']);
  expect(warnings).toEqual([{ code: 'unlisted-model', message: expect.stringContaining('models/old.ifczip') }]);
  expect(await readdir(at('models'))).toHaveLength(2);
});

test("someone else's page is replaced only on request, and Lintel's own folder never", async () => {
  const [app, at] = [await appFolder(), await temporaryFolder({ 'index.html': 'My site' })];
  await expect(checkPublishFolder(at(), app)).rejects.toMatchObject({ code: 'would-overwrite' });
  await checkPublishFolder(at(), app, true);
  await expect(checkPublishFolder(app, app, true)).rejects.toMatchObject({ code: 'would-overwrite' });
});
