import { readFileSync } from 'node:fs';
import { griddedHouse } from '../src/testing/gridded-house.ts';
import { expectHues } from './support/hues.ts';
import { pictureAfter, pictureOf, writingOf } from './support/picture.ts';
import { expect, test } from './support/test.ts';

test.use({ viewport: { width: 1500, height: 640 } });
test.beforeEach(async ({ app }) => app.open({ name: 'house.ifc', content: await griddedHouse() }));

const isYellow = ([red, green, blue]) => red > blue + 45 && green > blue + 45 && Math.abs(red - green) < 20;
const level = (page, name) => page.getByRole('region', { name: 'Plan' }).getByRole('button', { name });

async function showPlan(app, name) {
  await app.button('Storey plan').click();
  await level(app.page, name).click();
  await expect(level(app.page, name)).toHaveAttribute('aria-pressed', 'true');
  return pictureAfter(app, () => app.page.mouse.move(0, 0));
}

test('a plan takes the place of a level cut, fades the storey below, and is listed by Cut', async ({ app, page }) => {
  const written = await writingOf(app);
  await app.run('Cut across Z');
  await page.getByRole('textbox', { name: 'Position of plane 1' }).fill('1');
  await page.keyboard.press('Enter');
  await showPlan(app, 'Upper floor');
  await expectHues(app, 'yellow');
  await expect.poll(written).toContain('Bedroom');
  expect(await written()).not.toContain('Kitchen');

  await app.button('Close Plan').click();
  await app.button('Cut').click();
  const card = page.getByRole('region', { name: 'Cut' });
  await expect(card).toContainText('Storey plan');
  await expect(card).not.toContainText('Z plane');
  await app.expectAccessible();
  await app.button('Cut across Z').click();
  await expect(card).not.toContainText('Storey plan');
  await expect.poll(written).not.toContain('Bedroom');
});

test('the plan of one storey ends the isolation of another, until it is undone', async ({ app, page }) => {
  const written = await writingOf(app);
  await app.row(/^Ground floor/).click();
  await app.button('Isolate').click();
  await app.run('Clear the selection');
  await showPlan(app, 'Upper floor');
  await expectHues(app, 'yellow');
  await expect(page.getByText(/\d+ isolated/)).toBeHidden();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.getByText(/\d+ isolated/)).toBeVisible();
  await expect.poll(written).toContain('Kitchen');

  await app.row(/^Upper floor/).click();
  await app.button('Isolate').click();
  await expect.poll(written).not.toContain('Kitchen');
});

test('a plan pans on a drag, and a click on a room’s name selects the room', async ({ app, page }) => {
  const before = (await showPlan(app, 'Upper floor')).extentOf(isYellow);
  const [x, y] = before.at(0.5, 0.2);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 40, y - 10, { steps: 2 });
  await page.mouse.up();
  const after = (await pictureAfter(app, () => page.mouse.move(0, 0))).extentOf(isYellow);
  expect(Math.abs(after.left - before.left - 40)).toBeLessThan(2);
  expect(Math.abs(after.height - before.height)).toBeLessThan(2);
  await page.mouse.click(...after.at(0.5, 0.5));
  await expect(app.properties.getByRole('heading', { name: 'Bedroom' })).toBeVisible();
});

for (const [colorScheme, sign] of [
  ['light', -1],
  ['dark', 1],
] as const) {
  test(`in the ${colorScheme} theme, cut walls are solid and stand out from the floor and the background`, async ({
    app,
    page,
  }) => {
    const { at } = (await showPlan(app, 'Upper floor')).extentOf(isYellow);
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await expect(app.canvas).toHaveAttribute('data-drawn');
    const picture = await pictureOf(app);
    const [outside, wall, floor] = [-0.15, -0.025, 0.2].map((across) => picture.colorAt(...at(across, 0.3))[1]);
    expect((wall - outside) * sign).toBeGreaterThan(90);
    expect((wall - floor) * sign).toBeGreaterThan(70);
  });
}

test('a plan and a section are saved as drawings of what is shown', async ({ app, page }) => {
  const saved = async () => {
    const [download] = await Promise.all([page.waitForEvent('download'), app.button('Save').click()]);
    return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
  };
  const { at } = (await showPlan(app, 'Ground floor')).extentOf();
  await page.mouse.click(...at(6 / 8, 4.5 / 6));
  await expect(app.properties).toContainText('Round column');
  await app.button('Hide').click();
  await app.button('Save as a drawing').click();
  await page.getByRole('button', { name: '1:100' }).click();
  await page.getByRole('option', { name: '1:50', exact: true }).click();
  await app.expectAccessible();
  const plan = await saved();
  expect(plan.name).toBe('house Ground floor.svg');
  for (const words of ['Ground floor · 1:50', '>Kitchen<', '>A<', 'South wall', 'Table'])
    expect(plan.text).toContain(words);
  expect(plan.text).not.toContain('Round column');

  await app.button('Back to 3D').click();
  await app.run('Clear the selection');
  await app.run('Cut across Y');
  await app.button('Save plane 1 as a drawing').click();
  await page.getByRole('radio', { name: 'DXF' }).click();
  const section = await saved();
  expect(section.name).toBe('house Section y=3.dxf');
  expect(section.text.split('\n')).toEqual(expect.arrayContaining(['IfcRoof-fill', 'Bedroom', '$INSUNITS']));
});
