import { box } from '../src/author/shapes/index.ts';
import { openFile } from '../src/step/open-file.ts';
import { modelBytes } from '../src/testing/build-model.ts';
import { smallFlat } from '../src/testing/small-flat.ts';
import { eastWing, westWing } from '../src/testing/two-wings.ts';
import { expectHues } from './support/hues.ts';
import { findBox, results } from './support/inspector.ts';
import { expect, test } from './support/test.ts';
import { twoBlocks } from './support/two-blocks.ts';

test('a person finds by plain words, suggestions and units across two models, by keyboard', async ({ app, page }) => {
  await app.open({ name: 'east.ifc', content: await eastWing() }, { name: 'west.ifc', content: await westWing() });
  await page.keyboard.press('/');
  await expect(findBox(app)).toBeFocused();
  await page.keyboard.type('external walls');
  await expect(app.button('Read as IsExternal=true IfcWall')).toBeVisible();
  await expect(results(app)).toHaveText([/Front.*east.ifc · Ground floor/, /Annex.*west.ifc/]);
  await page.keyboard.press('Enter');
  await expect(app.properties.getByRole('heading', { name: '2 selected' })).toBeVisible();

  await findBox(app).fill('storey=');
  await expect(page.getByRole('option')).toHaveText([/Ground floor/, /Level 2/]);
  await app.expectAccessible();
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await page.keyboard.type('(IfcWall');
  await expect(findBox(app)).toHaveValue('storey="Level 2" (IfcWall');
  await expect(page.getByText('This bracket is not closed.')).toBeVisible();
  await expect(page.locator('mark')).toHaveText('(');
  await page.keyboard.type(')');
  await expect(results(app)).toHaveText([/Gable/]);

  await findBox(app).fill('Width>220');
  await expect(page.getByText('The models give Width in m and mm')).toBeVisible();
  await page.keyboard.type('mm');
  await expect(results(app)).toHaveText([/=1\+2/, /Annex/]);
  await app.expectAccessible();
});

test('results are isolated, branches switch off, and a link keeps both', async ({ app, page, host }) => {
  await app.goto(`?model=${host.put('blocks.ifc', (await twoBlocks()).content)}`);
  await app.ready();
  await findBox(app).fill('rooms or FireRating=REI...');
  await expect(results(app)).toHaveCount(2);
  await findBox(app).fill('columns');
  await expect(results(app)).toHaveText([/Green block/]);
  await app.button('Isolate the results').click();
  await expectHues(app, 'green');
  await page.keyboard.press('Shift+H');
  await app.button('Clear the search').click();

  await page.getByRole('button', { name: /Browse by/ }).click();
  await page.getByRole('option', { name: 'Class', exact: true }).click();
  await page.getByRole('treeitem', { name: 'IfcColumn, 1' }).hover();
  await app.button('Hide IfcColumn').click();
  await expectHues(app, 'red');
  await app.expectAccessible();

  await findBox(app).fill('walls');
  const link = await app.share();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(results(app)).toHaveText([/Red block/]);
  await app.button('Clear the search').click();
  await expect(app.button('Show IfcColumn')).toBeVisible();
});

test('classifications are browsed as a tree, with the unclassified apart', async ({ app, page }) => {
  await app.open({ name: 'east.ifc', content: await eastWing() });
  await page.getByRole('button', { name: /Browse by/ }).click();
  await page.getByRole('option', { name: 'Classification' }).click();
  const branch = (name) => page.getByRole('treeitem', { name, exact: true });
  await expect(branch('Unclassified, 5')).toBeVisible();
  await branch('Ss, 2').click();
  for (const key of ['ArrowRight', 'ArrowDown', 'ArrowRight']) await page.keyboard.press(key);
  await expect(branch('Ss_25_10 Framed, 2')).toHaveAttribute('aria-selected', 'true');
  await expect(app.properties.getByRole('heading', { name: '2 selected' })).toBeVisible();
});

test('Find takes what people type, and says which word it did not understand', async ({ app, page }) => {
  const content = await smallFlat();
  const file = await openFile(content);
  const walls = file.ofClass('IfcWall');
  await app.open({ name: 'flat.ifc', content });
  const searches = {
    'FireRating=REI 60': [/138157/, /138237/],
    'doors "Level 2"': [/Hatch/],
    [`#${walls[2].id}`]: [/Stud partition/],
    [walls.map((wall) => wall.text('GlobalId')).join('\n')]: [/138157/, /138237/, /Stud partition/],
    Kuche: [/Küche/],
    roof: [/Deck/],
    'walls without FireRating': [/Stud partition/],
    radiators: [/HK 1/],
    'walls with no fire rating': [/Stud partition/],
  };
  for (const [text, rows] of Object.entries(searches)) {
    await findBox(app).fill(text);
    await expect(results(app), text).toHaveText(rows);
  }
  await findBox(app).fill(`#${file.ofClass('IfcMaterial')[0].id}`);
  await app.button('Inspect it').click();
  await expect(app.properties.getByRole('heading', { level: 2 })).toHaveText('Brick');
  await findBox(app).fill('purple doors');
  await expect(page.locator('mark')).toHaveText('purple');
  await expect(page.getByText('“purple” was not understood')).toBeVisible();
});

test('openings and ports are not counted beside their elements', async ({ app, page }) => {
  await app.open({ name: 'flat.ifc', content: await smallFlat() });
  await findBox(app).fill('Feed');
  await expect(page.getByText('1 found')).toBeVisible();
  await app.button('Isolate the results').click();
  await expect(page.getByText('1 isolated')).toBeVisible();
  await findBox(app).fill('Fixed');
  await expect(results(app)).toHaveText([/Fixed/]);
  await app.button('Not counted: 1 opening').click();
  await results(app).first().click();
  await expect(app.properties).toContainText('IfcOpeningElement');
});

test('a list that holds a whole and its parts says how a selection counts them', async ({ app, page }) => {
  const content = await modelBytes((model, { storey }) => {
    const stair = model.product('IfcStair', { Name: 'Main stair', in: storey });
    for (const x of [0, 2])
      model.product('IfcStairFlight', { Name: 'Main flight', in: stair, at: [x, 0], body: box([1, 1, 1]) });
    model.product('IfcWall', { Name: 'Main wall', in: storey, at: [0, 2], body: box([3, 0.2, 2]) });
  });
  await app.open({ name: 'stair.ifc', content });
  await findBox(app).fill('Main');
  await expect(page.getByText('4 found')).toBeVisible();
  await expect(page.getByText('A selection counts these as 2')).toBeVisible();
  await app.button('Select the results').click();
  await expect(app.properties.getByRole('heading', { name: '2 selected' })).toBeVisible();
  await findBox(app).fill('IfcStairFlight');
  await expect(page.getByText('2 found')).toBeVisible();
  await expect(page.getByText('A selection counts')).toHaveCount(0);
});

test('going to a result inside the building shows it, and not the wall in front', async ({ app, page }) => {
  await app.open({ name: 'flat.ifc', content: await smallFlat() });
  await findBox(app).fill('table');
  await results(app).first().hover();
  await app.button('Go to Table').click();
  await expect(app.properties.getByRole('heading', { level: 2 })).toHaveText('Table');
  await page.keyboard.press('Escape');
  await expect(app.properties.getByRole('heading', { level: 2 })).toHaveText('flat.ifc');
  await app.canvas.click();
  await expect(app.properties.getByRole('heading', { level: 2 })).toHaveText('Table');
});
