import { readFileSync } from 'node:fs';
import { casePath, expect, SAMPLE, test } from './support/test.ts';

test.use({ timezoneId: 'Pacific/Kiritimati' });

test('the tab appears only for a model with a programme', async ({ app }) => {
  await app.open(casePath('text-utf8-bom'));
  await expect(app.page.getByRole('button', { name: 'Coordination' })).toBeVisible();
  await expect(app.page.getByRole('button', { name: 'Schedule' })).toHaveCount(0);
});

test('shows derived dates, the calendar, and the model on a day that travels in the link', async ({ app, host }) => {
  const { page } = app;
  await app.goto(`?model=${host.put('house.ifc', readFileSync(SAMPLE))}`);
  await app.ready();
  await app.run('Open the schedule');
  const tasks = page.getByRole('tree', { name: 'Tasks' });

  // Eight days from Monday 2 March and three of lag; then ten days, and six that straddle Easter.
  const walls = tasks.getByRole('treeitem', { name: /Ground floor walls/ });
  await expect(walls.locator('.gantt-date[data-derived]')).toHaveText(['17 Mar 2026', '30 Mar 2026']);
  await expect(tasks.getByRole('treeitem', { name: /Upper floor and balcony/ })).toContainText(
    '31 Mar 202610 Apr 20266',
  );
  await walls.click();
  await expect(app.properties).toContainText('IfcTask');
  await expect(page.getByText('4 selected')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Ground slab (lag 3 d)' })).toBeVisible();
  await app.expectAccessible();

  await page.getByLabel('Date', { exact: true }).fill('2026-03-20');
  const timeline = page.getByRole('group', { name: 'Construction date' });
  await expect(timeline).toHaveText('20 Mar 2026Being built 4');

  await page.getByRole('radio', { name: 'Calendars' }).click();
  await expect(page.getByText('Work every Monday to Friday, 7:00–12:00 and 13:00–16:00.')).toBeVisible();
  await app.button('Next month').click();
  await expect(page.getByRole('cell', { name: '3 Easter' })).toBeVisible();
  await expect(page.getByText('19 working days')).toBeVisible();

  const link = await app.share();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(timeline).toHaveText('20 Mar 2026Being built 4');
  await app.ready();

  // From above, the middle of the house is the ground slab while there is no roof or upper floor.
  await app.run('Top view');
  await expect(async () => {
    await app.canvas.click();
    await expect(app.properties).toContainText('B.10.10', { timeout: 3000 });
  }).toPass();

  await app.run('Open the schedule');
  await expect(tasks.getByRole('treeitem', { selected: true })).toContainText('Ground slab');
  await app.button('Play').click();
  await expect(timeline).not.toContainText('20 Mar');
  await app.button('Show the whole model').click();
  await expect(timeline).toHaveCount(0);
});
