import { box, paint } from '../src/author/shapes/index.ts';
import { modelBytes } from '../src/testing/build-model.ts';
import { expectHues, huePatches } from './support/hues.ts';
import { expect, test } from './support/test.ts';

function mapConversion(model, conversion) {
  const MapUnit = model.add('IfcSIUnit', { UnitType: 'LENGTHUNIT', Name: 'METRE' });
  const TargetCRS = model.add('IfcProjectedCRS', { Name: 'EPSG:25832', MapUnit });
  model.add('IfcMapConversion', { SourceCRS: model.context, TargetCRS, OrthogonalHeight: 0, ...conversion });
}

test('two models of other units, schemas and map conversions coincide, and each hides and closes', async ({
  app,
  page,
}) => {
  // Both blocks cover eastings 500,010 to 500,014 and northings 6,000,000 to 6,000,002.
  const metres = await modelBytes((model, { storey }) => {
    mapConversion(model, { Eastings: 500_000, Northings: 6_000_000 });
    model.product('IfcWall', { in: storey, at: [10, 0, 0], body: paint(box([4, 2, 2]), { color: '#ff0000' }) });
  });
  const millimetres = await modelBytes(
    (model, { storey }) => {
      mapConversion(model, {
        Eastings: 500_014,
        Northings: 5_999_970,
        XAxisAbscissa: 0,
        XAxisOrdinate: 1,
        Scale: 0.001,
      });
      model.product('IfcWall', {
        in: storey,
        at: [30_000, 0, 0],
        body: paint(box([2000, 4000, 2000]), { color: '#00ff00' }),
      });
    },
    { lengthUnit: 'mm', schema: 'IFC4X3_ADD2', seed: 'other' },
  );
  await app.open({ name: 'metres.ifc', content: metres }, { name: 'millimetres.ifc', content: millimetres });
  const press = async (row: string, button: string) => {
    await app.row(new RegExp(`^${row}`)).hover();
    await app.button(`${button} ${row}`).click();
  };
  await press('millimetres.ifc', 'Hide');
  await expectHues(app, 'red');
  const { red } = await huePatches(app);
  await press('millimetres.ifc', 'Show');

  await app.run('Read a point’s coordinates');
  await page.mouse.click(red.x, red.y);
  await expect(page.getByRole('group', { name: 'Point 1' })).toContainText(/Easting50001\d/);
  await app.run('Models and encodings…');
  await page.getByRole('switch', { name: 'Line up by map conversion' }).press('Space');
  await expect(page.getByText('the measurements were removed')).toBeVisible();
  await page.getByRole('switch', { name: 'Line up by map conversion' }).press('Space');
  await app.button('Close').click();
  await expect(page.getByRole('group', { name: 'Point 1' })).toHaveCount(0);
  await app.button('Close Measure').click();
  await press('metres.ifc', 'Close');
  await expect(app.row(/^metres/)).toHaveCount(0);
  await expectHues(app, 'green');
  const { green } = await huePatches(app);
  expect(Math.hypot(green.x - red.x, green.y - red.y)).toBeLessThan(2);

  // The first model is gone, yet the link must still put the camera in its frame.
  const link = await app.share();
  await page.goto('about:blank');
  await page.goto(link);
  await app.open({ name: 'millimetres.ifc', content: millimetres });
  await expect.poll(() => huePatches(app)).toEqual({ green });
});
