import { readFileSync } from 'node:fs';
import { box, paint, polyline } from '../src/author/shapes/index.ts';
import { distance } from '../src/base/vector.ts';
import { readBcf } from '../src/formats/bcf/read/read-bcf.ts';
import { testTopic, testViewpoint } from '../src/testing/bcf.ts';
import { modelBytes } from '../src/testing/build-model.ts';
import { App } from './support/app.ts';
import { expectHues } from './support/hues.ts';
import { bcfFile, componentIn, issuesOf, savedAs } from './support/issues.ts';
import { readPicture } from './support/picture.ts';
import { expect, test } from './support/test.ts';
import { twoBlocks } from './support/two-blocks.ts';
import { expectChips } from './support/view.ts';

const ABSENT = { guid: '0000000000000000000000' };

async function firstViewpoint({ content }) {
  const [topic] = (await readBcf(content)).bcf.topics;
  const [viewpoint] = topic.viewpoints;
  return { ...viewpoint, topic, picture: readPicture(Buffer.from(await viewpoint.snapshot.arrayBuffer())) };
}

/** Opens the files on a device that knows nothing, clicks the topic, and gives the picture of the view. */
async function pictureElsewhere(app: App, ...files) {
  const context = await app.page.context().browser()!.newContext();
  const other = new App(await context.newPage(), app.url);
  await other.open(...files);
  await issuesOf(other).rows.click();
  await expect(other.button('Undo')).toBeEnabled();
  await expect(issuesOf(other).detail.locator('[aria-current]')).toBeVisible();
  await expect(other.properties).toContainText('block');
  await expect(other.canvas).toHaveAttribute('data-drawn');
  const [download] = await Promise.all([other.page.waitForEvent('download'), other.run('Save the view as PNG')]);
  const picture = readPicture(readFileSync(await download.path()));
  await context.close();
  return picture;
}

function expectSamePicture(one, other) {
  expect(one.data.length).toBe(other.data.length);
  const differing = one.data.filter((value, at) => Math.abs(value - other.data[at]) > 24);
  expect(differing.length / one.data.length).toBeLessThan(0.002);
}

const blocksAt = async ([x, y, z], unit, options, mapped?) => ({
  name: `${options.seed}.ifc`,
  content: await modelBytes((model, { storey }) => {
    if (mapped) {
      const MapUnit = model.add('IfcSIUnit', { UnitType: 'LENGTHUNIT', Name: 'METRE' });
      const TargetCRS = model.add('IfcProjectedCRS', { Name: 'EPSG:25832', MapUnit });
      model.add('IfcMapConversion', { SourceCRS: model.context, TargetCRS, OrthogonalHeight: 0, ...mapped });
    }
    for (const [step, color] of ['#ff0000', '#00ff00', '#ffff00', '#ff00ff'].entries()) {
      const body = paint(box([2 * unit, 2 * unit, (2 + step) * unit]), { color });
      const at = [(x + 3 * step) * unit, y * unit, z * unit];
      model.product(step % 2 ? 'IfcColumn' : 'IfcWall', {
        Name: `${options.seed} block ${step}`,
        in: storey,
        at,
        body,
      });
    }
  }, options),
});

async function pick(app: App, name: string) {
  await app.page.getByRole('combobox', { name: 'Find' }).fill(`name="${name}"`);
  await app.page
    .getByRole('treeitem', { name: new RegExp(name) })
    .first()
    .click();
  await expect(app.properties).toContainText(name);
}

for (const projection of ['perspective', 'orthographic']) {
  test(`a saved topic gives the same ${projection} picture in a fresh page, in millimetres far from the origin`, async ({
    app,
  }) => {
    const place = [691_000, 5_334_000, 500];
    const model = await blocksAt(place, 1000, { lengthUnit: 'mm', seed: 'far' });
    await app.open(model);
    await app.coordination('Issues');
    await pick(app, 'far block 3');
    await app.run('Hide');
    await pick(app, 'far block 1');
    await app.run('Cut across Z');
    // With its card open, a cut has an outline.
    await app.button('Cut').click();
    await app.run('Fit all');
    if (projection === 'orthographic') await app.run('Orthographic view');
    await issuesOf(app).make('Too low');
    const file = await savedAs(app, 'Save', projection === 'perspective' ? 'BCF 2.1' : 'BCF 3.0');

    const { camera, picture, ...viewpoint } = await firstViewpoint(file);
    expect(camera.kind).toBe(projection);
    expect(distance(camera.position, place)).toBeLessThan(60);
    expect(viewpoint).toMatchObject({ defaultVisible: true, exceptions: [{}], selected: [{}] });
    expect(viewpoint.clippingPlanes).toMatchObject([{ direction: [0, 0, 1] }]);
    expectSamePicture(picture, await pictureElsewhere(app, model, file));
  });
}

test('a topic on one of two combined models holds for that model alone, with its colours', async ({ app }) => {
  const first = await blocksAt([0, 0, 0], 1, { seed: 'first' }, { Eastings: 500_000, Northings: 6_000_000 });
  const turned = { Eastings: 500_000, Northings: 5_999_900, XAxisAbscissa: 0, XAxisOrdinate: 1 };
  const second = await blocksAt([110, 0, 0], 1, { seed: 'second' }, turned);
  await app.open(first, second);
  await app.coordination('Issues');
  await app.row(/^first.ifc/).hover();
  await app.button('Hide first.ifc').click();
  await app.run('Colour by');
  await pick(app, 'second block 0');
  await app.run('Fit all');
  await issuesOf(app).make('Out of line');
  const file = await savedAs(app, 'Save', 'BCF 2.1');

  const { camera, picture, topic, colorings } = await firstViewpoint(file);
  expect(topic.models.map(({ name }) => name)).toEqual(['second.ifc', 'first.ifc']);
  expect(distance(camera.position, [115, 1, 2])).toBeLessThan(50);
  expect(colorings).toHaveLength(2);
  expectSamePicture(picture, await pictureElsewhere(app, first, second, file));
  expectSamePicture(picture, await pictureElsewhere(app, second, file));
});

test('a file dropped before its model restores visibility, colours and cuts, and counts what is missing', async ({
  app,
  page,
}) => {
  const model = await twoBlocks();
  const [wall, column, room] = await Promise.all(
    ['IfcWall', 'IfcColumn', 'IfcSpace'].map((name) => componentIn(model, name)),
  );
  const topicWith = (title, view) => testTopic(title, { viewpoints: [testViewpoint(view)] });
  const file = await bcfFile(
    topicWith('Hidden', { exceptions: [wall, ABSENT] }),
    topicWith('Room alone', { defaultVisible: false, exceptions: [room] }),
    topicWith('Painted', { colorings: [{ color: 'FFFFFF00', components: [column] }] }),
    topicWith('Cut east', { clippingPlanes: [{ position: [3, 0, 0], direction: [1, 0, 0] }] }),
    topicWith('No camera', { camera: undefined, selected: [column] }),
  );
  const issues = issuesOf(app);
  await app.goto();
  await app.drop(file);
  await issues.row('Hidden').click();
  await expect(issues.detail).toContainText('Open its model to see the view.');
  await app.open(model);
  await expect(issues.detail).toContainText('1 of its 2 elements is not in the open models.');
  await expectHues(app, 'green');

  await issues.row('Room alone').click();
  await expectHues(app, 'yellow');
  await page.keyboard.press('ArrowDown');
  await expectHues(app, 'red', 'yellow');
  await app.button('Next').click();
  await expectHues(app, 'red');
  await app.button('Undo').click();
  await expectHues(app, 'red', 'yellow');
  await app.expectAccessible();

  await app.button('Issue 5: No camera').click();
  await expect(app.properties).toContainText('Green block');
  await expect(issues.row('No camera')).toHaveAttribute('aria-selected', 'true');
});

test('an arrow, a ring and a note are drawn into the picture, and a second view is added', async ({ app, page }) => {
  const issues = issuesOf(app);
  await app.open(await twoBlocks());
  await app.canvas.click({ position: { x: 5, y: 200 } });
  await page.keyboard.press('n');
  await expect(page.getByRole('dialog', { name: 'New issue' })).toBeVisible();
  await app.expectAccessible();
  await page.keyboard.press('Escape');

  const dragAt = async (top: number) => {
    const { x, y, width, height } = (await page.getByRole('img', { name: 'Picture of the view' }).boundingBox())!;
    await page.mouse.move(x + width * 0.05, y + height * top);
    await page.mouse.down();
    await page.mouse.move(x + width * 0.3, y + height * (top + 0.05));
    await page.mouse.up();
  };
  await issues.make('Marked', async () => {
    await dragAt(0.02);
    await page.getByRole('radio', { name: 'Ring' }).click();
    await dragAt(0.12);
    await page.getByRole('radio', { name: 'Note' }).click();
    await page.getByRole('textbox', { name: 'Text of the note' }).fill('Here');
    await dragAt(0.9);
  });
  await app.button('Add this view').click();
  await expect(page.getByRole('textbox', { name: /^Your name/ })).toHaveCount(0);
  await page.getByRole('textbox', { name: 'Comment on it' }).fill('From the other side');
  await app.button('Add').click();
  await expect(app.button('Show viewpoint 2')).toBeVisible();

  const { picture, topic } = await firstViewpoint(await savedAs(app, 'Save', 'BCF 2.1'));
  const inked = [];
  for (let at = 0; at < picture.data.length; at += 4) {
    if (picture.data.readUInt32BE(at) === 0xe11d2eff) inked.push(at / picture.data.length);
  }
  for (const middle of [0.045, 0.145, 0.95])
    expect(inked.some((height) => Math.abs(height - middle) < 0.01)).toBe(true);
  expect(topic.comments).toMatchObject([{ author: 'Ada', viewpoint: topic.viewpoints[1].guid }]);
});

test('annotations that were off come back as off, and not as hidden elements', async ({ app }) => {
  const content = await modelBytes((model, { storey }) => {
    for (const x of [0, 3]) model.product('IfcWall', { in: storey, at: [x, 0], body: box([2, 2, 2]) });
    model.product('IfcAnnotation', {
      in: storey,
      body: polyline([
        [0, -1, 0],
        [5, -1, 0],
      ]),
    });
  });
  await app.open({ name: 'noted.ifc', content });
  const issues = issuesOf(app);
  await issues.make('Gap');
  await app.button('Show 1 annotation').click();
  await issues.row('Gap').click();
  await expect(app.button('Show 1 annotation')).toBeVisible();
  await expectChips(app);
});
