import { typed } from '../src/author/attributes.ts';
import { box, paint, polyline } from '../src/author/shapes/index.ts';
import { modelBytes } from '../src/testing/build-model.ts';
import { griddedHouse } from '../src/testing/gridded-house.ts';
import { expectHues, huePatches } from './support/hues.ts';
import { lookSquareOn, pictureAfter, pictureOf, writingOf } from './support/picture.ts';
import { expect, test } from './support/test.ts';

const colored = (color, ...size) => paint(box(...size), { color });
const fileOf = async (fill) => ({ name: 'scene.ifc', content: await modelBytes(fill) });
const isRed = ([red, green, blue]) => red > green + 80 && red > blue + 80;
const overlaps = (extent, { x, y, width, height }) =>
  extent.left < x + width && extent.right > x && extent.top < y + height && extent.bottom > y;

/** A closed green room of 10 by 10 m. */
function addRoom(model, storey) {
  const walls = [
    [
      [10, 0.2, 3],
      [0, 0, 0],
    ],
    [
      [10, 0.2, 3],
      [0, 9.8, 0],
    ],
    [
      [0.2, 10, 3],
      [0, 0, 0],
    ],
    [
      [0.2, 10, 3],
      [9.8, 0, 0],
    ],
    [
      [10, 10, 0.2],
      [0, 0, 3],
    ],
    [
      [10, 10, 0.2],
      [0, 0, -0.2],
    ],
  ];
  for (const wall of walls) model.product('IfcWall', { in: storey, body: colored('#00c000', ...wall) });
}

for (const [screen, viewport] of Object.entries({
  desk: { width: 1200, height: 720 },
  phone: { width: 390, height: 780 },
})) {
  test(`on a ${screen}, the building fills the view without its marker, and makes way for a card`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize(viewport);
    await app.open(
      await fileOf((model, { storey }) => {
        addRoom(model, storey);
        model.product('IfcBuildingElementProxy', {
          Name: 'Marker',
          in: storey,
          at: [-40, -10, 0],
          body: box([1, 1, 0.1]),
        });
      }),
    );
    const first = (await pictureAfter(app, async () => {})).extentOf();
    expect(first.width / (await app.canvas.boundingBox())!.width).toBeGreaterThan(0.8);
    expect(overlaps(first, await page.getByRole('toolbar', { name: 'Tools' }).boundingBox())).toBe(false);

    await app.button('Cut').click();
    const card = page.getByRole('region', { name: 'Cut' });
    await expect.poll(async () => overlaps((await pictureOf(app)).extentOf(), await card.boundingBox())).toBe(false);
    await app.button('Close Cut').click();
    await expect.poll(async () => (await pictureOf(app)).extentOf().left).toBe(first.left);
  });
}

test('a track of two kilometres opens as more than a hairline', async ({ app }) => {
  await app.open(
    await fileOf((model, { storey }) => {
      for (let at = 0; at < 100; at++) {
        model.product('IfcSlab', { in: storey, at: [at * 20, 0, 0], body: colored('#00c000', [20, 3, 0.5]) });
      }
    }),
  );
  await expectHues(app, 'green');
});

test('annotations start off beside solids, say so, and are written as text that can be clicked', async ({
  app,
  page,
}) => {
  await app.open(
    await fileOf((model, { storey }) => {
      model.product('IfcSlab', { in: storey, body: colored('#00c000', [10, 10, 0.2], [0, 0, -0.2]) });
      model.product('IfcAnnotation', {
        in: storey,
        body: polyline([
          [0, 8, 0],
          [10, 8, 0],
        ]),
      });
      for (const [Name, z] of [
        ['Exit note', 0],
        ['Buried note', -1],
      ] as const) {
        const Location = model.add('IfcCartesianPoint', { Coordinates: [0, 0] });
        const Item = model.add('IfcTextLiteral', {
          Literal: 'EXIT',
          Placement: model.add('IfcAxis2Placement2D', { Location }),
          Path: 'RIGHT',
        });
        const font = model.add('IfcTextStyleFontModel', {
          Name: 'Font',
          FontFamily: ['Arial'],
          FontSize: typed('IfcLengthMeasure', 1),
        });
        model.add('IfcStyledItem', { Item, Styles: [model.add('IfcTextStyle', { TextFontStyle: font })] });
        const shape = model.add('IfcShapeRepresentation', {
          ContextOfItems: model.context,
          RepresentationIdentifier: 'Annotation',
          Items: [Item],
        });
        const Representation = model.add('IfcProductDefinitionShape', { Representations: [shape] });
        model.product('IfcAnnotation', { Name, in: storey, at: [2, 4 + z * 2, z], Representation });
      }
    }),
  );
  const written = await writingOf(app);
  await lookSquareOn(app, '1');
  expect(await written()).toEqual([]);
  await app.button('Show 3 annotations').click();
  await expect.poll(written).toEqual(['EXIT']);
  const { at } = (await pictureOf(app)).extentOf();
  await page.mouse.click(...at(0.3, 0.45));
  await expect(app.properties).toContainText('Exit note');
});

test('grids are tagged once, their tags select them, and their lines take no click from a solid', async ({
  app,
  page,
}) => {
  await app.open({ name: 'house.ifc', content: await griddedHouse() });
  const written = await writingOf(app);
  await app.button('Storey plan').click();
  await expect.poll(written).toEqual(['1', '1', '2', '2', 'A', 'A', 'Kitchen']);
  await app.canvas.focus();
  const floor = (await pictureAfter(app, () => page.keyboard.press('-'))).extentOf();
  // Axis A runs along the southern rim of the floor, and ends a metre west of it.
  const [x, y] = floor.at(0.5, 0);
  await page.mouse.click(x, y - 1);
  await expect(app.properties).toContainText('Ground slab');
  const [end] = floor.at(-1 / 8, 0);
  await page.mouse.click(end - 12, y + 5);
  await expect(app.properties).toContainText('Main grid');
});

test('the edges of rafters do not show through a thin roof', async ({ app }) => {
  await app.open(
    await fileOf((model, { storey }) => {
      model.product('IfcRoof', { in: storey, body: colored('#00c000', [16, 16, 0.2]) });
      for (let x = 1; x < 16; x++) model.product('IfcMember', { in: storey, body: box([0.1, 14, 0.16], [x, 1, 0]) });
    }),
  );
  const picture = await pictureOf(app);
  const { at } = picture.extentOf();
  const greens = Array.from({ length: 200 }, (_, step) => picture.colorAt(...at(0.3 + step / 500, 0.55))[1]);
  expect(Math.max(...greens) - Math.min(...greens)).toBeLessThan(8);
});

test('an isolated storey keeps its own colours', async ({ app, page }) => {
  await app.open({ name: 'house.ifc', content: await griddedHouse() });
  const hues = async () => Object.keys(await huePatches(app));
  await app.row(/^Ground floor/).click();
  await expect.poll(hues).toContain('blue');
  await app.button('Isolate').click();
  await page.mouse.move(0, 0);
  await expect.poll(hues).not.toContain('blue');
  expect(await hues()).toContain('green');
  await expect(page.getByRole('status').getByText('1 selected')).toBeVisible();
});

test('going to an element shows it: from inside its room, or through ghosts if it lies in a wall', async ({
  app,
  page,
}) => {
  await app.open(
    await fileOf((model, { storey }) => {
      addRoom(model, storey);
      model.product('IfcFurniture', { Name: 'Safe', in: storey, body: colored('#ff0000', [1, 1, 1], [4, 4, 0]) });
      model.product('IfcPipeSegment', {
        Name: 'Riser',
        in: storey,
        body: colored('#ff0000', [0.1, 0.1, 1], [4, 0.05, 1]),
      });
    }),
  );
  const goTo = async (name) => {
    await page.getByRole('combobox', { name: 'Find' }).fill(name);
    await page.keyboard.press('Enter');
    await expect(app.properties).toContainText(name);
    await pictureAfter(app, () => app.run('Clear the selection'));
    return (await pictureAfter(app, async () => {})).extentOf(isRed);
  };
  expect((await goTo('Riser')).height).toBeGreaterThan(100);
  await expect(page.getByText('the rest ghosted')).toBeVisible();
  expect((await goTo('Safe')).height).toBeGreaterThan(100);
  await expect(page.getByText('the rest ghosted')).toBeHidden();
});

test('with a graphics card, a view in motion is drawn whole, and with none in draft', async ({ app, page }) => {
  const widthsInMotion = async () => {
    await app.goto();
    await app.open(await fileOf((model, { storey }) => addRoom(model, storey)));
    await expect(app.canvas).toHaveAttribute('data-drawn');
    const watcher = await app.canvas.evaluateHandle((canvas: HTMLCanvasElement) => {
      const share = new Promise((resolve) => {
        new MutationObserver(() => resolve(canvas.width / canvas.clientWidth)).observe(canvas, {
          attributeFilter: ['width'],
        });
        canvas.addEventListener(
          'lintel:frame',
          (event: CustomEvent) => event.detail.moving && resolve(canvas.width / canvas.clientWidth),
        );
      });
      return { share };
    });
    await app.canvas.press('ArrowLeft');
    return watcher.evaluate(({ share }) => share);
  };
  expect(await widthsInMotion()).toBeLessThan(0.9);

  await page.addInitScript(() => {
    const { getParameter } = WebGL2RenderingContext.prototype;
    const UNMASKED_RENDERER = 0x9246;
    WebGL2RenderingContext.prototype.getParameter = function (name) {
      return name === UNMASKED_RENDERER ? 'ANGLE (NVIDIA, NVIDIA GeForce RTX 3060)' : getParameter.call(this, name);
    };
  });
  expect(await widthsInMotion()).toBe(1);
  await app.canvas.blur();
  await expectHues(app, 'green');
});
