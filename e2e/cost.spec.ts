import { readFileSync } from 'node:fs';
import { casePath, expect, SAMPLE, test } from './support/test.ts';

const itemsOf = (page) => page.getByRole('tree', { name: 'Cost items' });
const workingOf = (page) => page.getByRole('region', { name: 'How this was reached' });
const totalOf = (page) => page.getByRole('group', { name: 'Total of the schedule' }).getByRole('button');

test('explains a total, follows the date, and links to the model and into a shared link', async ({ app, host }) => {
  const { page } = app;
  const [items, working] = [itemsOf(page), workingOf(page)];
  await app.goto(`?model=${host.put('house.ifc', readFileSync(SAMPLE))}`);
  await app.ready();
  await app.button('Cost').click();
  await expect(totalOf(page)).toHaveText('208,356.73');

  // 28.424 m³ at 210 of material and 140 of labour.
  const slab = items.getByRole('treeitem', { name: /Ground slab/ });
  await expect(slab).toHaveText('1.1Ground slab28.424m³350.005,969.043,979.369,948.40');
  await slab.getByText('Ground slab').click();
  await expect(app.properties).toContainText('IfcCostItem');
  await page.keyboard.press('ArrowDown');
  await expect(page.getByText('4 selected')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(working).toContainText('78.02 m²');
  await page.keyboard.press('ArrowDown');
  await expect(working).toContainText('left out: from 1 Jul 2026');
  await expect(working).toContainText('10,802.30 EUR');

  await page.getByLabel('Priced on').fill('2026-07-01');
  await expect(working).toContainText('173.00 EUR per m²');
  await expect(working).toContainText('11,679.99 EUR');
  await app.button('Colour by cost').click();
  const legend = page.getByRole('region', { name: 'Cost legend' });
  await expect(legend).toContainText('Selected 11,679.99 EUR');
  await app.expectAccessible();

  // From the working to the element, and from the inspector back to its item.
  await working.getByRole('button', { name: 'Timber floor' }).click();
  await expect(app.properties).toContainText('IfcSlab');
  await expect(items.getByRole('treeitem', { selected: true })).toContainText('Timber floor');
  await page.keyboard.press('Escape');
  await expect(working).toHaveCount(0);
  await expect(items).toBeFocused();
  await app.row('Lawn').click();
  await expect(items.getByRole('treeitem', { selected: true })).toHaveCount(0);

  await app.button('Export the bill').click();
  const saving = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'CSV' }).click();
  expect(readFileSync(await (await saving).path(), 'utf8')).toContain('Inner doors,3.2,3,7,,460,2380,840,,3220,,EUR');

  const later = await totalOf(page).textContent();
  expect(later).not.toBe('208,356.73');
  const link = await app.share();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(totalOf(page)).toHaveText(later);
  await legend.getByRole('button', { name: /^225.00 to/ }).click();
  await expect(items.getByRole('treeitem', { selected: true }).first()).toBeVisible();
  await app.button('Colour by').click();
  await expect(legend).toHaveCount(0);
});

test('appears only with cost data, and shows stale totals and faults', async ({ app }) => {
  const { page } = app;
  await app.open(casePath('text-utf8-bom'));
  await expect(app.button('Coordination')).toBeVisible();
  await expect(app.button('Cost')).toHaveCount(0);

  const records = `
#9001=IFCCOSTVALUE($,$,IFCMONETARYMEASURE(4500.),$,$,$,'*',$,$,$);
#9002=IFCCOSTITEM('0000000000000000009002',$,'<b>Doors</b>',$,$,$,$,(#9001),$);
#9003=IFCCOSTVALUE($,$,IFCMONETARYMEASURE(750.),$,$,$,$,$,$,$);
#9004=IFCCOSTITEM('0000000000000000009004',$,'Door',$,$,$,$,(#9003),$);
#9005=IFCRELNESTS('0000000000000000009005',$,$,$,#9002,(#9004));
#9006=IFCCOSTVALUE($,$,IFCREAL(0.),$,$,$,$,$,$,$);
#9007=IFCCOSTVALUE($,$,$,$,$,$,$,$,.DIVIDE.,(#9003,#9006));
#9008=IFCCOSTITEM('0000000000000000009008',$,'Hire',$,$,$,$,(#9007),$);
`;
  const content = readFileSync(casePath('text-utf8-bom'), 'utf8').replace('DATA;', `DATA;${records}`);
  await app.goto();
  await app.open({ name: 'faulty.ifc', content });
  await app.button('Cost').click();
  await expect(itemsOf(page).getByRole('treeitem').first()).toHaveText('<b>Doors</b>4,500.00750.00');
  await expect(totalOf(page)).toHaveText('–');
  await app.button('2 flagged').click();
  await expect(workingOf(page)).toContainText('The file stores 4,500.00, but the nested items come to 750.00.');
  await app.button('2 flagged').click();
  await expect(workingOf(page)).toContainText('A formula divides by zero.');
  await app.expectAccessible();
});
