import { expect, test } from 'vitest';
import { buildModel } from '../../../testing/build-model';
import { buildOutline } from '../../../model/outline';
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
