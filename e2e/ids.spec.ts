import { readFileSync } from 'node:fs';
import { lookSquareOn, pictureOf } from './support/picture.ts';
import { expect, test } from './support/test.ts';
import { twoBlocks } from './support/two-blocks.ts';

const MODEL = {
  name: 'walls.ifc',
  content: `ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('IFC4'));ENDSEC;DATA;
#1=IFCWALL('0000000000000000000001',$,'Rated wall',$,$,$,$,$,$);
#2=IFCWALL('0000000000000000000002',$,'Bare wall',$,$,$,$,$,$);
#3=IFCPROPERTYSINGLEVALUE('Rating',$,IFCLABEL('EI60'),$);
#4=IFCPROPERTYSET('0000000000000000000004',$,'Fire',$,(#3));
#5=IFCRELDEFINESBYPROPERTIES('0000000000000000000005',$,$,$,(#1),#4);
ENDSEC;END-ISO-10303-21;`,
};

const IDS = {
  name: 'fire.ids',
  content: `<ids xmlns="http://standards.buildingsmart.org/IDS"><info><title>Fire safety</title></info><specifications>
<specification name="Walls are rated" ifcVersion="IFC4">
<applicability maxOccurs="unbounded"><entity><name><simpleValue>IFCWALL</simpleValue></name></entity></applicability>
<requirements><property><propertySet><simpleValue>Fire</simpleValue></propertySet><baseName><simpleValue>Rating</simpleValue></baseName></property></requirements>
</specification></specifications></ids>`,
};

/** The blocks' own pure colours, and the blue-green and vermilion of the results, in any light. */
const COLORS = {
  red: ([r, g, b]) => r > 3 * (g + b),
  green: ([r, g, b]) => g > 3 * (r + b),
  passed: ([r, g, b]) => g > b && b > 2 * r,
  failed: ([r, g, b]) => r > 2 * g && g > b + 10,
};

const anyOf = (...values: string[]) =>
  `<xs:restriction xmlns:xs="http://www.w3.org/2001/XMLSchema" base="xs:string">${values
    .map((value) => `<xs:enumeration value="${value}"/>`)
    .join('')}</xs:restriction>`;

async function downloaded(page, control) {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return readFileSync(await download.path(), 'utf8');
}

test('an IDS dropped beside a model is checked, and a failure leads to its element', async ({ app, page }) => {
  await app.goto();
  await app.drop(MODEL, IDS);
  const panel = page.getByRole('region', { name: 'IDS' });
  await panel.getByRole('treeitem', { name: /Fails Walls are rated/ }).click();
  await expect(panel).toContainText('2 applicable, 1 passed, 1 failed');
  await expect(panel).toContainText('Must have the property Rating in Fire');
  await panel.getByRole('treeitem', { name: /Bare wall.*no such property set/ }).click();
  await expect(app.properties).toContainText('Bare wall');
  await app.expectAccessible();

  await app.button('Report').click();
  expect(await downloaded(page, page.getByRole('menuitem', { name: 'HTML page' }))).toContain('IfcWall #2 Bare wall');

  await app.pick({ name: 'broken.ids', content: IDS.content.replace('<requirements>', '<requirements><colour/>') });
  await expect(page.getByRole('alert')).toContainText('Line 4: <requirements> cannot hold <colour>');
  await expect(panel).toContainText('2 applicable, 1 passed, 1 failed');
});

test('colouring by result paints what passed and what failed, and follows an edit', async ({ app, page }) => {
  const content = IDS.content
    .replace('<simpleValue>IFCWALL</simpleValue>', anyOf('IFCWALL', 'IFCCOLUMN'))
    .replace('>Fire<', '>Pset_WallCommon<')
    .replace('>Rating<', '>FireRating<');
  await app.open(await twoBlocks());
  await app.pick({ name: 'fire.ids', content });
  await expect(page.getByRole('treeitem', { name: /Fails Walls are rated/ })).toBeVisible();
  const toggle = page.getByText('Colour by result');
  const middles = await lookSquareOn(app, '1').then((picture) =>
    [COLORS.red, COLORS.green].map((isOwn) => picture.extentOf(isOwn).at(0.5, 0.5)),
  );
  const expectWallAndColumn = (...names: string[]) =>
    expect
      .poll(async () => {
        const { colorAt } = await pictureOf(app);
        return middles.map((middle) => Object.keys(COLORS).find((name) => COLORS[name](colorAt(...middle))));
      })
      .toEqual(names);
  await expectWallAndColumn('red', 'green');
  await toggle.click();
  await expectWallAndColumn('passed', 'failed');
  await toggle.click();
  await expectWallAndColumn('red', 'green');

  await toggle.click();
  await app.run('Select all that is shown');
  await app.run('Set a property…');
  for (const [name, text] of Object.entries({ Set: 'Pset_WallCommon', Property: 'FireRating' })) {
    await page.getByRole('dialog').getByRole('combobox', { name }).fill(text);
    await page.keyboard.press('Tab');
  }
  await page.getByRole('dialog').getByRole('textbox', { name: 'Value' }).fill('REI 30');
  await app.button('Apply').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.keyboard.press('Escape');
  await expectWallAndColumn('passed', 'passed');
});

test('an IDS is written with suggestions and live counts, survives a reload, and is exported', async ({
  app,
  page,
}) => {
  await app.open(MODEL);
  await app.run('Check or write an IDS');
  await app.button('New IDS').click();
  await page.getByRole('textbox', { name: 'Title' }).fill('House rules');
  await app.button('Add a specification').click();
  const choose = async (field, option) => {
    const input = page.getByRole('combobox', { name: field, exact: true });
    // A scroll closes the list, and its event comes a frame later.
    await input.scrollIntoViewIfNeeded();
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    await input.click();
    await page.getByRole('option', { name: option, exact: true }).click();
  };
  await choose('Class', 'IFCWALL');
  await expect(app.button('2 applicable')).toBeVisible();
  await app.button('Add a requirement').click();
  await page.getByRole('menuitem', { name: 'Property' }).click();
  await app.button('Export IDS').click();
  await expect(page.getByRole('alert')).toContainText('needs a propertySet');
  await choose('Property set', 'Fire');
  await choose('Property name', 'Rating');
  await app.button('Restrict: Value, in SI units').click();
  await page.getByRole('menuitem', { name: 'Pattern' }).click();
  await page.getByRole('textbox', { name: /Pattern/ }).fill('EI\\d+');
  await expect(page.getByRole('status').filter({ hasText: 'applicable' })).toContainText('1 passed');
  await app.expectAccessible();

  await page.reload();
  await app.run('Check or write an IDS');
  const exported = await downloaded(page, app.button('Export IDS'));
  expect(exported).toContain('<title>House rules</title>');
  expect(exported).toContain('<xs:pattern value="EI\\d+"/>');
});

test('an element starts a specification, which Undo takes back', async ({ app, page }) => {
  await app.open(MODEL);
  await app.row(/Rated wall/).click();
  await app.run('Require what this element has');
  await expect(page.getByRole('combobox', { name: 'Value, in SI units' })).toHaveValue('EI60');
  await expect(page.getByRole('status').filter({ hasText: 'applicable' })).toContainText('1 failed');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.getByRole('treeitem', { name: /Like Rated wall/ })).toBeHidden();
});
