import fc from 'fast-check';
import { expectHues } from './support/hues.ts';
import { pictureOf } from './support/picture.ts';
import { expect, SAMPLE, test } from './support/test.ts';
import { twoBlocks } from './support/two-blocks.ts';
import { chipsOf, expectChips, find } from './support/view.ts';

const WALLS_ARE_NAMED = {
  name: 'names.ids',
  content: `<ids xmlns="http://standards.buildingsmart.org/IDS"><info><title>Names</title></info><specifications>
<specification name="Walls are named" ifcVersion="IFC4">
<applicability maxOccurs="unbounded"><entity><name><simpleValue>IFCWALL</simpleValue></name></entity></applicability>
<requirements><attribute><name><simpleValue>Name</simpleValue></name></attribute></requirements>
</specification></specifications></ids>`,
};

async function measureAcross(app) {
  const { x, y, width, height } = await app.canvas.boundingBox();
  await app.run('Measure a distance');
  await expect(app.canvas).toHaveAttribute('data-drawn');
  for (const across of [0.68, 0.74]) await app.page.mouse.click(x + width * across, y + height * 0.55);
  await app.button('Measure').click();
}

test('each chip clears its own, and Reset view clears all in one step', async ({ app, page }) => {
  await app.open(await twoBlocks());
  await find(app, 'IfcColumn');
  await app.button('Hide').click();
  await find(app, 'IfcWall');
  await app.button('Ghost the rest').click();
  await app.button('Colour by').click();
  await app.run('Cut across Z');
  await expectChips(app, '1 isolated, the rest ghosted', '1 hidden', 'Coloured by Class', '1 cut');
  await app.expectAccessible();

  await app.button('Clear: 1 hidden').click();
  await app.button('Clear: 1 cut').click();
  await expectChips(app, '1 isolated, the rest ghosted', 'Coloured by Class');
  await app.button('Reset view').click();
  await expectChips(app);
  await expectHues(app, 'red', 'green');
  await app.button('Undo').click();
  await expect(page.getByText('Undone: Reset view')).toBeVisible();
  await expectChips(app, '1 isolated, the rest ghosted', 'Coloured by Class');
});

test('the colours of an IDS result outlast the dock, give way to others, and can be cleared', async ({ app, page }) => {
  await app.open(await twoBlocks(), WALLS_ARE_NAMED);
  await page.getByText('Colour by result').click();
  await app.button('Close the dock').click();
  await expectChips(app, 'Coloured by IDS result');
  await app.button('Colour by').click();
  await expectChips(app, 'Coloured by Class');
  await app.button('Undo').click();
  await app.button('Clear: Coloured by IDS result').click();
  await expectHues(app, 'red', 'green');
});

test('Undo takes back a measurement before an earlier edit, and names each', async ({ app, page }) => {
  await app.open(SAMPLE);
  await find(app, '3VvsKyn6TFyh$DY4SXC$Ns');
  const set = app.properties.getByRole('group', { name: 'Qto_WallBaseQuantities', exact: true });
  await set.getByRole('button', { name: 'Edit Width', exact: true }).click();
  await app.properties.getByRole('textbox', { name: /^Value/ }).fill('0.777');
  await page.keyboard.press('Enter');
  await expect(set).toContainText('0.777');
  await measureAcross(app);
  await expectChips(app, '1 measurement');

  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.getByText('Undone: Measure')).toBeVisible();
  await expectChips(app);
  await expect(set).toContainText('0.777');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.getByText(/^Undone: .*Width/)).toBeVisible();
  await expect(set).not.toContainText('0.777');
});

const onMatches = (query, label) => async (app) => {
  await find(app, query);
  await app.run(label);
};
const command = (label) => (app) => app.run(label);

const TOOLS = {
  'hide the slabs': onMatches('IfcSlab', 'Hide'),
  'isolate a storey': onMatches('storey="Upper floor"', 'Isolate'),
  'ghost all but the doors': onMatches('IfcDoor', 'Ghost the rest'),
  'box the stair': onMatches('IfcStair', 'Section box around the selection'),
  'cut across X': command('Cut across X'),
  'cut across Z': command('Cut across Z'),
  'toggle the plan': command('Storey plan'),
  'toggle the colours': command('Colour by'),
  'colour by cost': command('Colour by cost'),
  'toggle the spaces': command('Show spaces'),
  measure: measureAcross,
  undo: (app) => app.page.keyboard.press('ControlOrMeta+z'),
  'clear a chip': async (app) => {
    const buttons = chipsOf(app).getByRole('button', { name: /^Clear/ });
    if ((await buttons.count()) > 0) await buttons.first().click();
  },
};

/** Puts away what is no part of the view: notices, the selection, and the pointer. */
async function restingPicture(app) {
  const dismiss = app.button('Dismiss');
  await expect(dismiss).toHaveCount(0);
  await app.canvas.evaluate(() => (document.activeElement as HTMLElement).blur());
  await app.page.mouse.move(0, 0);
  await expect(app.canvas).toHaveAttribute('data-drawn');
  return (await pictureOf(app)).data;
}

async function expectPicture(app, first) {
  const changedValues = async () =>
    (await restingPicture(app)).filter((value, at) => Math.abs(value - first[at]) > 24).length;
  await expect.poll(changedValues).toBe(0);
}

async function undoAll(app) {
  while (await app.button('Undo').isEnabled()) await app.button('Undo').click();
  await app.canvas.focus();
  const closeCard = app.page.locator('.tool-card').getByRole('button', { name: /^Close/ });
  if (await closeCard.isVisible()) await closeCard.click();
  await app.page.keyboard.press('Escape');
}

const everyTool = fc.shuffledSubarray(Object.keys(TOOLS), { minLength: Object.keys(TOOLS).length });

for (const [position, names] of fc.sample(everyTool, { seed: 15, numRuns: 3 }).entries()) {
  test(`resetting or undoing gives the first picture after every tool, in random order ${position + 1}`, async ({
    app,
  }) => {
    test.slow();
    await app.open(SAMPLE);
    const first = await restingPicture(app);
    for (const name of names) await test.step(name, () => TOOLS[name](app));
    const inEffect = await chipsOf(app).allTextContents();
    expect(inEffect.length).toBeGreaterThan(1);

    await app.run('Reset view');
    await expectChips(app);
    await expectPicture(app, first);

    await app.button('Undo').click();
    await expect(chipsOf(app)).toHaveText(inEffect);
    await undoAll(app);
    await expectChips(app);
    await expectPicture(app, first);
  });
}
