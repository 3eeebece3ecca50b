import { readFileSync } from 'node:fs';
import { box, faceSet } from '../src/author/shapes/index.ts';
import { modelBytes } from '../src/testing/build-model.ts';
import { expectTitle, section, value } from './support/inspector.ts';
import { casePath, expect, SAMPLE, test } from './support/test.ts';
import { twoBlocks } from './support/two-blocks.ts';

const button = (within, name) => within.getByRole('button', { name, exact: true });
const clipboard = (app) => app.page.evaluate(() => navigator.clipboard.readText());

async function showStorey(app) {
  await app.row(/Level 1/).click();
  await app.page.keyboard.press('ArrowRight');
  return app.tree.getByRole('treeitem', { level: 6 });
}

test("merges the type's properties, follows links and compares a selection", async ({ app }) => {
  await app.open(casePath('props-type-override-ifc4'));
  await expect(value(app, 'File', 'Schema')).toHaveText('IFC4');
  await expect(value(app, 'Elements by class', 'IfcWall')).toHaveText('2');

  const walls = await showStorey(app);
  await walls.first().click();
  await expect(value(app, 'Pset_WallCommon', 'FireRating')).toContainText(/EI90.*overrides EI30/);
  await expect(value(app, 'Pset_WallCommon', 'LoadBearing')).toContainText(/True\s*type/);
  await app.expectAccessible();

  await app.properties.getByRole('button', { name: 'Copy GlobalId' }).first().click();
  await expect.poll(() => clipboard(app)).toBe('3v2S8ZRuPgp8ERhbLDZQIy');
  await app.button('Copy FireRating').click();
  await expect.poll(() => clipboard(app)).toBe('EI90');
  await app.button('Copy Pset_WallCommon').click();
  await expect.poll(() => clipboard(app)).toContain('FireRating\tEI90');

  await value(app, 'Relations', 'Type').getByRole('button').first().click();
  await expect(value(app, 'Pset_WallCommon', 'FireRating')).toHaveText('EI30');
  await app.button('Back').click();
  await expect(value(app, 'Pset_WallCommon', 'FireRating')).toContainText('EI90');
  await app.button('Forward').click();
  await expect(app.properties).toContainText('IfcWallType');

  await walls.last().click({ modifiers: ['ControlOrMeta'] });
  await expect(value(app, 'Pset_WallCommon', 'FireRating')).toContainText(/Varies.*EI90 \| EI30/);
  await expect(value(app, 'Supply', 'Article')).toHaveText('K-17');

  await app.properties.getByRole('searchbox').fill('k-17');
  await expect(app.properties.getByRole('term')).toHaveText(['Article']);
});

test('the raw view follows references and inverses to any record', async ({ app }) => {
  await app.open(casePath('props-complex-bounded-table'));
  await (await showStorey(app)).first().click();
  await expect(value(app, 'Data', 'Gap')).toHaveText('0.01 to 0.03 m');
  await expect(value(app, 'Data', 'Damping').getByRole('row').last()).toHaveText('50044');

  await app.button('Raw view').click();
  await value(app, 'Inverses', 'IsDefinedBy').getByRole('button').first().click();
  await value(app, 'Attributes', 'RelatingPropertyDefinition').getByRole('button').first().click();
  await value(app, 'Attributes', 'HasProperties').getByRole('button', { name: 'Mark', exact: true }).click();
  await expect(app.properties).toContainText("#35=IFCPROPERTYSINGLEVALUE('Mark',$,IFCLABEL('W1'),$);");
});

test('text from a file stays text', async ({ app }) => {
  const content = readFileSync(casePath('props-complex-bounded-table'), 'utf8')
    .replace("'W1'", "'<img src=x>'")
    .replace("'Lime'", "'javascript:alert(1)'");
  await app.open({ name: 'markup.ifc', content });
  await (await showStorey(app)).first().click();
  await expect(value(app, 'Data', 'Mark')).toHaveText('<img src=x>');
  await expect(value(app, 'Data', 'Finish.Paint')).toHaveText('javascript:alert(1)');
  await expect(app.properties.locator('img, a[href^="javascript"]')).toHaveCount(0);
});

test('shows layers, a classification and the georeference of the sample', async ({ app }) => {
  await app.open(SAMPLE);
  await expect(value(app, 'Georeference', 'Reference system')).toContainText('EPSG');
  await app.row(/Ground floor/).click();
  await app.page.keyboard.press('ArrowRight');
  await app.row('Walls').first().click();
  await app.page.keyboard.press('ArrowRight');
  await app
    .row(/South wall/)
    .first()
    .click();
  await expect(value(app, 'Materials', 'Total thickness')).toHaveText('0.34 m');
  await expect(value(app, 'Classification: Sample Codes', 'Facets').locator('.badge')).toHaveCount(3);
  await expect(value(app, 'Relations', 'Container')).toHaveText('Ground floor');
});

test("the keyboard follows a classification's chain and comes back", async ({ app, page }) => {
  await app.open(casePath('props-classification-chain'));
  await (await showStorey(app)).first().click();
  const chain = value(app, 'Classification: Sample Codes', 'Under');
  await expect(chain).toContainText(/B · Group B\s*B\.20 · Group B\.20/);
  await button(chain, 'B · Group B').press('Enter');
  await expectTitle(app, 'Group B');
  await expect(app.properties).toBeFocused();
  await page.keyboard.press('Alt+ArrowLeft');
  await expectTitle(app, 'A');
});

test('an element that cannot be drawn is named in the warnings of its own model, and can be inspected', async ({
  app,
}) => {
  const content = await modelBytes(
    (model, { storey }) => {
      model.product('IfcWall', {
        Name: 'Lost wall',
        in: storey,
        body: faceSet(
          [
            [0, 0, 0],
            [1, 0, 0],
            [2, 0, 0],
          ],
          [[0, 1, 2]],
        ),
      });
    },
    { seed: 'faulty' },
  );
  await app.open(await twoBlocks(), { name: 'faulty.ifc', content });
  await expect(section(app, 'Units')).toContainText(/Plane angle\s*rad/);
  await button(section(app, 'File'), 'Project').click();
  await app.properties.getByRole('searchbox', { name: 'Filter properties' }).fill('something else');

  await app.button('1 warning').click();
  await expectTitle(app, 'faulty.ifc');
  await button(section(app, 'Warnings'), 'Inspect').click();
  await expectTitle(app, 'Lost wall');
  await expect(section(app, 'Warnings')).toContainText('is not drawn');
  await expect(section(app, 'Warnings')).toContainText('Something is missing from the picture.');
});

test('a wall that is all opening is no warning, and one that may look wrong can be shown', async ({ app }) => {
  const content = await modelBytes((model, { storey }) => {
    const shopfront = model.product('IfcWall', { in: storey, body: box([1, 1, 1]) });
    model.product('IfcOpeningElement', { in: shopfront, body: box([3, 3, 3], [-1, -1, -1]) });
    const wall = model.product('IfcWall', { Name: 'Uncut wall', in: storey, at: [5, 0, 0], body: box([1, 1, 1]) });
    const size = { XDim: 1, YDim: 1, ZDim: 1, Corner: model.add('IfcCartesianPoint', { Coordinates: [0, 0, 0] }) };
    const onlyBounds = model.add('IfcShapeRepresentation', {
      ContextOfItems: model.context,
      RepresentationIdentifier: 'Box',
      RepresentationType: 'BoundingBox',
      Items: [model.add('IfcBoundingBox', size)],
    });
    const Representation = model.add('IfcProductDefinitionShape', { Representations: [onlyBounds] });
    model.product('IfcOpeningElement', { in: wall, Representation });
  });
  await app.open({ name: 'shop.ifc', content });
  await app.page.getByRole('button', { name: /^\d warnings?$/ }).click();
  const aboutWalls = section(app, 'Warnings').getByRole('listitem').filter({ hasText: 'IfcWall' });
  await expect(aboutWalls).toHaveText([/^Something may look wrong.*Uncut wall/]);
  await button(aboutWalls, 'Show').click();
  await expectTitle(app, 'Uncut wall');
});
