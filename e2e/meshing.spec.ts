import { CUBE_FACES, CUBE_POINTS, SolidRecords } from '../src/testing/solid-records.ts';
import { expect, SAMPLE, test } from './support/test.ts';

function watchRequests(page, pattern) {
  const seen = [];
  page.context().on('request', (request) => pattern.test(request.url()) && seen.push(request.url()));
  return seen;
}

test.use({ serviceWorkers: 'block' });

test('web-ifc is fetched from our own origin, and only for a shape that needs it', async ({ app, page }) => {
  const binaries = watchRequests(page, /\.wasm$/);
  await app.open(SAMPLE);
  expect(binaries).toEqual([]);

  const records = new SolidRecords();
  const wall = records.wall(records.box([0, 0, 0], [4, 2, 3]));
  // A cutter of two faces has no inside.
  const points = CUBE_POINTS.map(([x, y, z]) => [2 + x, y * 3 - 0.5, 1 + z]);
  records.opening(wall, records.faceSet(points, [CUBE_FACES[0], CUBE_FACES[1]]));
  await app.open({ name: 'open-cutter.ifc', content: (await records.open()).bytes });
  // Each worker fetches it, and a starved machine may have had to start a second.
  expect([...new Set(binaries)]).toEqual([expect.stringContaining(app.url)]);
  // Only its result has gaps. Had it not run, the wall would be drawn uncut.
  await page.getByRole('button', { name: /warning/ }).click();
  await expect(app.properties).toContainText('left gaps in its surface');
});

test('a model opened again is drawn from the cache, and not meshed', async ({ app, page }) => {
  // The model's worker fetches the schema, and so does each worker that is given something to mesh.
  const schemas = watchRequests(page, /ifc4\.generated/);
  const trianglesDrawn = async () => {
    const last = await page.evaluateHandle(() => {
      const frame = { triangles: 0 };
      addEventListener('lintel:frame', ({ detail }) => Object.assign(frame, detail));
      return frame;
    });
    await app.open(SAMPLE);
    return (await last.jsonValue()).triangles;
  };
  await app.goto();
  const meshed = await trianglesDrawn();
  expect(meshed).toBeGreaterThan(1000);
  expect(schemas.splice(0).length).toBeGreaterThan(1);
  await app.run('Cache on this device…');
  await expect(page.getByRole('dialog')).toContainText('1 model');

  await page.goto('about:blank');
  await app.goto();
  expect(await trianglesDrawn()).toBe(meshed);
  expect(schemas).toHaveLength(1);
});
