import { box } from '../src/author/shapes/index.ts';
import { modelBytes } from '../src/testing/build-model.ts';
import { expect, test } from './support/test.ts';
import { expectChips, find } from './support/view.ts';

async function walls(name, count, seed = 'walls') {
  const fill = (model, { storey }) => {
    for (let x = 0; x < count; x++) model.product('IfcWall', { in: storey, at: [x, 0, 0], body: box([0.5, 1, 1]) });
    model.product('IfcColumn', { in: storey, at: [0, 3, 0], body: box([1, 1, 1]) });
  };
  return { name, content: await modelBytes(fill, { seed }) };
}

const LIBRARY = {
  name: 'templates.ifc',
  content: `ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('IFC4'));ENDSEC;DATA;
#1=IFCSIMPLEPROPERTYTEMPLATE('0000000000000000000001',$,'Rating','How long it holds',.P_SINGLEVALUE.,'IfcLabel',$,$,$,$,$,$);
#2=IFCPROPERTYSETTEMPLATE('0000000000000000000002',$,'Fire','What fire does to it',$,'IfcWall',(#1));
ENDSEC;END-ISO-10303-21;`,
};

const choose = (page, label) => page.getByRole('dialog').getByRole('button', { name: label, exact: true }).click();
const title = (page) => page.getByRole('heading', { level: 1 });

test('a new revision replaces the old one, and keeps the view', async ({ app, page }) => {
  await app.open(await walls('house.ifc', 30));
  await find(app, 'IfcWall');
  await app.button('Hide').click();
  await expectChips(app, '30 hidden');

  await app.drop(await walls('house rev B.ifc', 31));
  await expect(page.getByRole('dialog')).toContainText('Takes the place of house.ifc');
  await app.expectAccessible();
  await choose(page, 'Replace');
  await expect(title(page)).toHaveText('house rev B.ifc');
  await expectChips(app, '31 hidden');
  await expect(page.getByText('house rev B.ifc has changed since this view was made')).toBeVisible();
});

test('another model can be added, and neither a faulty file nor a cancelled one costs the open one', async ({
  app,
  page,
}) => {
  await app.open(await walls('house.ifc', 2));
  await app.drop({ name: 'notes.ifc', content: 'no model' });
  await expect(page.getByRole('alert')).toContainText('notes.ifc could not be opened');
  const garage = await walls('garage.ifc', 1, 'garage');
  await app.drop(garage);
  await choose(page, 'Close');
  await expect(page.locator('.load')).toHaveCount(0);
  await expect(title(page)).toHaveText('house.ifc');

  await app.drop(garage);
  await choose(page, 'Add');
  await expect(title(page)).toHaveText('2 models');
});

test('a template library gives its descriptions, and opens as no model', async ({ app, page }) => {
  await app.open(await walls('house.ifc', 1));
  await app.drop(LIBRARY);
  await expect(page.getByText('2 descriptions added from templates.ifc')).toBeVisible();
  await expect(page.locator('.load')).toHaveCount(0);
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(title(page)).toHaveText('house.ifc');
});
