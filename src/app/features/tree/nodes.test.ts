import { expect, test } from 'vitest';
import { buildModel } from '../../../testing/build-model';
import { buildOutline } from '../../../model/outline';
import { storeyLevels } from '../../../panels/storey-levels';
import { Outline } from '../../core/outline';
import { visibleRows } from '../../ui/tree-rows';
import { childrenOf, keyOf, modelNode, pathTo, startsExpanded } from './nodes';

const rootOf = (file) => modelNode(1, new Outline(buildOutline(file)));

function shown(root, opened: string[] = []) {
  const rows = visibleRows(
    { roots: [root], keyOf, childrenOf },
    (node) => startsExpanded(node) || opened.includes(node.key),
  );
  return rows.slice(1).map(({ node, depth }) => ' '.repeat(depth - 1) + (node.label ?? node.outline.labelAt(node.row)));
}

test('the tree starts open down to the storeys and the innermost facility parts', async () => {
  const file = await buildModel(
    (model, { site, storey }) => {
      model.product('IfcWall', { Name: 'Wall', in: storey });
      const bridge = model.product('IfcBridge', { Name: 'Bridge', in: site });
      const below = model.product('IfcBridgePart', { Name: 'Substructure', UsageType: 'VERTICAL', in: bridge });
      const pier = model.product('IfcBridgePart', { Name: 'Pier', UsageType: 'VERTICAL', in: below });
      model.product('IfcColumn', { Name: 'Column', in: pier });
      model.product('IfcBeam', { Name: 'Loose beam' });
    },
    { schema: 'IFC4X3_ADD2' },
  );
  expect(shown(rootOf(file))).toEqual([
    'Project',
    ' Site',
    '  Bridge',
    '   Substructure',
    '    Pier',
    '  Building',
    '   Ground floor',
    'No container',
  ]);
});

test('a long list is gathered by class, and a path leads through the groups to a part', async () => {
  let flight;
  const root = rootOf(
    await buildModel((model, { storey }) => {
      for (let count = 0; count < 30; count++) model.product('IfcWall', { in: storey });
      flight = model.product('IfcStairFlight', {
        Name: 'Flight',
        in: model.product('IfcStair', { Name: 'Stair', in: storey }),
      });
    }),
  );
  const path = pathTo(root, root.outline.rowOf(flight.id));
  expect(shown(root, path).slice(4)).toEqual(['    Stairs', '     Stair', '      Flight', '    Walls']);
});

test('rows are in natural order, rooms first, and storeys from the lowest up', async () => {
  const file = await buildModel((model, { building, storey }) => {
    model.product('IfcBuildingStorey', { Name: 'Attic', at: [0, 0, 6], in: building });
    model.product('IfcBuildingStorey', { Name: 'Cellar', at: [0, 0, -3], in: building });
    for (const Name of ['W10', 'W9', 'w1']) model.product('IfcWall', { Name, in: storey });
    model.product('IfcSpace', { Name: 'Yard', in: storey });
  });
  const levels = storeyLevels(file, 'file');
  const root = modelNode(1, new Outline(buildOutline(file)), levels);
  const path = pathTo(root, root.outline.rowOf(file.ofClass('IfcWall')[0].id));
  expect(
    shown(root, path)
      .map((text) => text.trim())
      .slice(3),
  ).toEqual(['Cellar', 'Ground floor', 'Yard', 'w1', 'W9', 'W10', 'Attic']);
  expect([...levels.values()].map(({ text }) => text)).toEqual(['0 m', '+6 m', '−3 m']);
});

test('many elements of a class are gathered by name, with their standard cases', async () => {
  const file = await buildModel((model, { storey }) => {
    for (let count = 0; count < 30; count++)
      model.product(count % 2 ? 'IfcWall' : 'IfcWallStandardCase', {
        Name: `Basic Wall:${count < 9 ? 'Outer' : 'Inner'}:10${count}0`,
        in: storey,
      });
    model.product('IfcWall', { Name: 'Parapet', in: storey });
  });
  const root = rootOf(file);
  const path = pathTo(
    root,
    root.outline.rowOf(file.ofClass('IfcWall').find((wall) => wall.text('Name') === 'Parapet').id),
  );
  expect(shown(root, path).slice(4)).toEqual(['    Walls', '     Inner', '     Outer', '     Parapet']);
});
