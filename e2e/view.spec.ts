import { readFileSync } from 'node:fs';
import { box, faceSet, paint, polyline } from '../src/author/shapes/index.ts';
import { modelBytes } from '../src/testing/build-model.ts';
import { isGreen, lookSquareOn, pictureAfter, pictureOf, readPicture } from './support/picture.ts';
import { expect, test } from './support/test.ts';

const green = (solid) => paint(solid, { color: '#00c000' });
const fileOf = async (fill) => ({ name: 'scene.ifc', content: await modelBytes(fill) });
const near = (values, pixels = 3) => values.map((value) => expect.closeTo(value, -Math.log10(pixels * 2)));

/** A grey slab with a small green stud, which shows where a point of the model is on the screen. */
const studdedSlab = (at = [0, 0, 0]) =>
  fileOf((model, { storey }) => {
    model.product('IfcSlab', { Name: 'Slab', in: storey, at, body: paint(box([10, 10, 0.2]), { color: '#808080' }) });
    model.product('IfcMember', { Name: 'Stud', in: storey, at, body: green(box([0.3, 0.3, 0.02], [7, 3, 0.2])) });
  });

test('the view turns about the point under the pointer, zooms to it and pans, far from the origin as near it', async ({
  app,
  page,
}) => {
  const steps = async (at) => {
    await app.goto();
    await app.open(await studdedSlab(at));
    const stud = (await pictureOf(app)).extentOf();
    const [x, y] = stud.at(0.5, 0.5);
    const drag = (button) => async () => {
      await page.mouse.move(x, y);
      await page.mouse.down({ button });
      await page.mouse.move(x - 90, y + 40, { steps: 2 });
      await page.mouse.up({ button });
    };
    const turned = (await pictureAfter(app, drag('left'))).extentOf();
    expect(turned.at(0.5, 0.5)).toEqual(near([x, y]));
    expect(turned.height).toBeGreaterThan(stud.height);

    await page.mouse.move(x, y);
    const zoomed = await pictureAfter(app, async () => {
      await page.mouse.wheel(0, -500);
      await expect.poll(async () => (await pictureOf(app)).extentOf().width).toBeGreaterThan(turned.width * 2);
    });
    expect(zoomed.extentOf().at(0.5, 0.5)).toEqual(near([x, y], 6));
    const panned = (await pictureAfter(app, drag('right'))).extentOf();
    expect(panned.at(0.5, 0.5)).toEqual(near([x - 90, y + 40], 6));
    return [panned.left, panned.right, panned.top, panned.bottom];
  };
  expect(await steps([6_500_000, 5_400_000, 0])).toEqual(near(await steps([0, 0, 0]), 1.1));
});

test('fingers, keys and the view cube move the camera', async ({ app, page, context }) => {
  await app.open(await studdedSlab());
  await page.locator('.view-cube').getByText('Top').click();
  const stud = (await pictureAfter(app, () => app.button('Orthographic view').click())).extentOf();
  expect(stud.width).toEqual(near([stud.height], 2)[0]);

  const [x, y] = stud.at(0.5, 0.5);
  const touch = await context.newCDPSession(page);
  const fingers = (type, ...offsets) =>
    touch.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: offsets.map((offset, id) => ({ x: x + offset, y, id })),
    });
  const pinched = await pictureAfter(app, async () => {
    await fingers('touchStart', -30, 30);
    await fingers('touchMove', -90, 90);
    await fingers('touchEnd');
  });
  expect(pinched.extentOf().width / stud.width).toBeGreaterThan(2.7);

  await app.canvas.focus();
  const slid = await pictureAfter(app, () => page.keyboard.press('Shift+ArrowLeft'));
  expect(slid.extentOf().left).toBeLessThan(pinched.extentOf().left - 20);
  await page.keyboard.press('Space');
  await expect(app.properties).toContainText('IfcSlab');
});

test('faces are lit alike however they are wound, glass blends in order, and a curve can be picked and switched off', async ({
  app,
  page,
}) => {
  const pane = (x, order) =>
    green(
      faceSet(
        [
          [x, 0, 0],
          [x + 1, 0, 0],
          [x + 1, 0, 1],
          [x, 0, 1],
        ],
        [order],
      ),
    );
  const glass = (y, color) => paint(box([1, 0.01, 1], [1, y, 0]), { color, opacity: 0.7 });
  await app.open(
    await fileOf((model, { storey }) => {
      model.product('IfcPlate', { in: storey, body: pane(0, [0, 1, 2, 3]) });
      model.product('IfcPlate', { in: storey, body: pane(2, [3, 2, 1, 0]) });
      model.product('IfcWindow', { in: storey, body: glass(0, '#ff0000') });
      model.product('IfcWindow', { in: storey, body: glass(1, '#0000ff') });
      model.product('IfcAnnotation', {
        Name: 'Datum line',
        in: storey,
        body: polyline([
          [0, 0, 1.25],
          [3, 0, 1.25],
        ]),
      });
    }),
  );
  await app.button('Show 1 annotation').click();
  const front = await lookSquareOn(app, '2');
  const { at } = front.extentOf();
  expect(isGreen(front.colorAt(...at(1 / 6, 0.5)))).toBe(true);
  expect(front.colorAt(...at(5 / 6, 0.5))).toEqual(near(front.colorAt(...at(1 / 6, 0.5)), 2));
  const redLead = ([red, , blue]) => red - blue;
  expect(redLead(front.colorAt(...at(0.5, 0.5)))).toBeGreaterThan(100);
  expect(redLead((await lookSquareOn(app, '4')).colorAt(...at(0.5, 0.5)))).toBeLessThan(-100);

  await page.mouse.click(...at(0.3, 1.25));
  await expect(app.properties).toContainText('Datum line');
  await page.keyboard.press('Escape');
  await page.mouse.move(0, 0);
  const [x, y] = at(0.3, 1.25);
  const darkest = (picture) => Math.min(...[-2, -1, 0, 1, 2].map((down) => picture.colorAt(x, y + down)[0]));
  expect(darkest(await pictureAfter(app, async () => {}))).toBeLessThan(200);
  expect(darkest(await pictureAfter(app, () => app.run('Show lines')))).toBeGreaterThan(220);
});

test('a patch redrawn for a selection leaves no trace, a lost context recovers, and the view saves as PNG', async ({
  app,
  page,
}) => {
  await app.open(await studdedSlab());
  const before = await pictureOf(app);
  const stud = before.extentOf();
  const selected = await pictureAfter(app, () => page.mouse.click(...stud.at(0.5, 0.5)));
  expect(isGreen(selected.colorAt(...stud.at(0.5, 0.5)))).toBe(false);
  await page.mouse.move(0, 0);
  const after = await pictureAfter(app, () => page.keyboard.press('Escape'));
  const around = (picture) =>
    Array.from({ length: 81 }, (_, at) =>
      picture.colorAt(...stud.at((at % 9) / 2 - 1.5, Math.floor(at / 9) / 2 - 1.5)),
    );
  expect(around(after)).toEqual(around(before));

  const loss = await app.canvas.evaluateHandle((canvas: HTMLCanvasElement) =>
    canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!,
  );
  await loss.evaluate((extension) => extension.loseContext());
  await expect(page.getByText('Restoring the view')).toBeVisible();
  await loss.evaluate((extension) => extension.restoreContext());
  await expect(page.getByText('Restoring the view')).toBeHidden();
  expect(around(await pictureAfter(app, async () => {}))).toEqual(around(before));

  const [download] = await Promise.all([page.waitForEvent('download'), app.run('Save the view as PNG')]);
  expect(download.suggestedFilename()).toBe('scene.png');
  const saved = readPicture(readFileSync(await download.path())).extentOf();
  expect([saved.width, saved.height]).toEqual(near([stud.width, stud.height], 2));
});
