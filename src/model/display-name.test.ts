import { expect, test } from 'vitest';
import { buildModel } from '../testing/build-model';
import { displayName } from './display-name';

test.each([
  ['.', 'Cavity 300'],
  ['--', 'Cavity 300'],
  ['0', '0'],
  ['-1', '-1'],
  ['壁', '壁'],
])('a wall that is named "%s" is called "%s"', async (Name, shown) => {
  const file = await buildModel((model, { storey }) => {
    model.product('IfcWall', { Name, in: storey, type: model.type('IfcWallType', { Name: 'Cavity 300' }) });
  });
  expect(displayName(file.ofClass('IfcWall')[0])).toBe(shown);
});
