import { expect, test } from 'vitest';
import { buildModel } from '../testing/build-model';
import { findComponents } from './components';
import { meshedOnDemand } from './model';

const file = await buildModel((model, { storey }) => {
  const stair = model.product('IfcStair', { Name: 'Stair', in: storey });
  model.product('IfcStairFlight', { Name: 'Flight', in: stair, Tag: '17' });
  for (const Name of ['Twin 1', 'Twin 2']) model.product('IfcWall', { Name, in: storey, Tag: '99' });
});
const guidOf = (className) => ({ guid: file.ofClass(className)[0].text('GlobalId') });

function found(...components) {
  const { withParts, missing } = findComponents([meshedOnDemand(file)], components);
  return [file.entities(withParts.get(0) ?? []).map((entity) => entity.text('Name')), missing.length];
}

test('an assembly stands for its parts, and a storey not for its contents', () => {
  expect(found(guidOf('IfcStair'))).toEqual([['Stair', 'Flight'], 0]);
  expect(found(guidOf('IfcBuildingStorey'))).toEqual([['Ground floor'], 0]);
});

test('a component with no GlobalId is found by a tag that only one element has', () => {
  expect(found({ toolId: '17' }, { toolId: '99' }, {})).toEqual([['Flight'], 2]);
  expect(found({ guid: '0000000000000000000000', toolId: '17' })).toEqual([[], 1]);
});
