import { smallFlat } from '../src/testing/small-flat.ts';
import { expect, test } from './support/test.ts';

test('the tree shows what tells rows apart, in order, with the whole name on hover', async ({ app }) => {
  await app.open({ name: 'flat.ifc', content: await smallFlat() });
  await expect(app.tree.getByRole('treeitem', { level: 4 })).toHaveText([/^Building/, /^Building/]);
  await expect(app.tree.getByRole('treeitem', { level: 5 })).toHaveText([
    /^Ground floor\s*0 m$/,
    /^Level 2\s*\+2.5 m$/,
  ]);
  await app.row('Ground floor').locator('.twisty').click();
  await expect(app.tree.getByRole('treeitem', { level: 6 })).toHaveText([
    '1 Küche',
    /^Exterior - Brick\s*138157$/,
    /^Exterior - Brick\s*138237$/,
    'Stud partition',
    'Feed',
    'Fixed · 1000 x 1000',
    'HK 1',
  ]);
  await expect(app.row(/138584/).locator('.node')).toHaveAttribute(
    'title',
    'Basic Wall:Stud partition:138584\nIfcWall',
  );
  await app.expectAccessible();
});
