import { expect, test } from 'vitest';
import { box } from '../author/shapes';
import { translation } from '../base/matrix';
import { angleBetween, distance, subtract } from '../base/vector';
import { buildModel } from '../testing/build-model';
import { topicsOfEntries } from './entries';
import { meshedOnDemand } from './model';

async function wallAt(at, options = {}) {
  const size = options.lengthUnit === 'mm' ? 2000 : 2;
  const file = await buildModel((model, { storey }) => {
    model.product('IfcWall', { in: storey, at, body: box([size, size, size]) });
  }, options);
  const [wall] = file.ofClass('IfcWall');
  return { model: meshedOnDemand(file, 'a.ifc'), id: wall.id, guid: wall.text('GlobalId') };
}

function listOf(topicPer, ...entries) {
  const filled = entries.map((entry, at) => ({
    key: `${at}`,
    title: `Entry ${at}`,
    detail: 'Wrong',
    cells: [],
    ...entry,
  }));
  const groups = [{ key: 'a', title: 'Too thin', severity: 'error', entries: filled }];
  return { title: 'Test', summary: '', source: 'Test', topicType: 'Clash', topicPer, headings: [], groups };
}

function expectAimedAt({ viewpoints: [{ camera }] }, middle) {
  expect(angleBetween(camera.direction, subtract(middle, camera.position))).toBeLessThan(1e-4);
  expect(distance(middle, camera.position)).toBeCloseTo(Math.sqrt(3) / Math.sin(Math.PI / 8), 2);
}

test.each([
  ['in millimetres', [10_000, 0, 0], { lengthUnit: 'mm' }, [11, 1, 1]],
  ['far from the origin', [691_000, 5_334_000, 500], {}, [691_001, 5_334_001, 501]],
])('the camera on a model %s is in metres in its world frame', async (_, at, options, middle) => {
  const { model, id, guid } = await wallAt(at, options);
  const [topic] = await topicsOfEntries(listOf('group', { elements: [{ model: 0, id }] }), [model]);
  expectAimedAt(topic, middle);
  expect(topic).toMatchObject({ title: 'Too thin', type: 'Clash', priority: 'High', description: 'Entry 0: Wrong' });
  expect(topic.viewpoints[0]).toMatchObject({ selected: [{ guid }], defaultVisible: false, exceptions: [{ guid }] });
});

test('with combined models, elements and spots are in the frame of the first', async () => {
  const [first, second] = [await wallAt([0, 0, 0]), await wallAt([0, 0, 0], { seed: 'other' })];
  const elements = [{ model: 1, id: second.id, color: '#ff00aa' }];
  const matrices = [translation([5, 0, 0]), translation([105, 0, 0])];
  const list = listOf('entry', { elements }, { elements, point: [7, 8, 9] });
  const [onElement, onSpot] = await topicsOfEntries(list, [first.model, second.model], { matrices });
  expectAimedAt(onElement, [101, 1, 1]);
  expectAimedAt(onSpot, [2, 8, 9]);
  expect(onElement.viewpoints[0].colorings).toEqual([{ color: 'FF00AA', components: [{ guid: second.guid }] }]);
});

test('a second run gives the same GUIDs, and alike entries get their own', async () => {
  const { model, id } = await wallAt([0, 0, 0]);
  const entry = { title: 'Same', elements: [{ model: 0, id }] };
  const run = async () => (await topicsOfEntries(listOf('entry', entry, entry), [model])).map(({ guid }) => guid);
  const guids = await run();
  expect(new Set(guids).size).toBe(2);
  expect(await run()).toEqual(guids);
});
