import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildOutline } from '../../model/outline';
import { findElements } from '../../query/run-query';
import { buildModel } from '../../testing/build-model';
import { openRecords } from '../../testing/files';
import { findNamed } from './element-names';
import { hashNames, hashOfName } from './hashed-names';
import { expandList, isShortList, rowNames } from './short-list';
import { shortenList } from './shorten-list';

const CLASSES = ['IfcWall', 'IfcDoor', 'IfcBeam'];

/** Three storeys of 300 elements. A revision has one more wall. */
const tower = (isRevised = false) =>
  buildModel((model, { building, storey }) => {
    const upper = ['First', 'Second'].map((Name) => model.product('IfcBuildingStorey', { Name, in: building }));
    for (const level of [storey, ...upper]) {
      for (let at = 0; at < 300; at++) model.product(CLASSES[at % 3], { Name: at % 7 ? 'Plain' : 'Rated', in: level });
    }
    if (isRevised) model.product('IfcWall', { Name: 'New', in: storey });
  });

const [file, revised] = await Promise.all([tower(), tower(true)]);
const all = [...buildOutline(file).ids];
const matching = (query, source = file) => findElements(source, query).map(({ id }) => id);
const throughLink = (list) => JSON.parse(JSON.stringify(list));

function restored(list, source = file) {
  if (typeof list === 'string') return new Set(findNamed(source, list ? list.split(',') : []).ids);
  expect(isShortList(list)).toBe(true);
  const { ids, isExact } = expandList(source, list);
  expect(isExact).toBe(true);
  return new Set(ids);
}

test('any mix of groups and single elements comes back exactly', () => {
  const queries = ['', 'IfcWall', 'IfcDoor', 'storey=First', 'name=Rated', 'IfcBeam storey=Second'];
  const groups = fc.oneof(fc.constantFrom(...queries.map((query) => matching(query))), fc.subarray(all));
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.boolean(), groups), { maxLength: 5 }), (changes) => {
      const members = new Set();
      for (const [adds, ids] of changes) for (const id of ids) members[adds ? 'add' : 'delete'](id);
      expect(restored(throughLink(shortenList(file, members, ['name=Rated', '(unclosed'])))).toEqual(members);
    }),
    { seed: 16, numRuns: 60 },
  );
});

describe('a group takes the place of its members', () => {
  const stepsFor = (ids, queries = []) => shortenList(file, ids, queries).steps;

  test('a class', () => expect(stepsFor(matching('IfcDoor'))).toEqual([{ class: 'IfcDoor' }]));

  test('a class on one storey', () => {
    const under = file.ofClass('IfcBuildingStorey')[1].text('GlobalId');
    expect(stepsFor(matching('IfcDoor storey=First'))).toEqual([{ under, class: 'IfcDoor' }]);
  });

  test('a query', () => {
    expect(stepsFor(matching('name=Rated'), ['IfcBeam', 'name=Rated'])).toEqual([{ query: 'name=Rated' }]);
  });

  test('all but a few', () => {
    const [door] = file.ofClass('IfcDoor');
    const others = all.filter((id) => id !== door.id);
    expect(stepsFor(others)).toEqual([{}, { names: door.text('GlobalId'), remove: true }]);
  });
});

test('a few elements keep their GlobalIds', () => {
  const doors = file.ofClass('IfcDoor').slice(0, 3);
  const list = shortenList(file, new Set(doors.map(({ id }) => id)));
  expect(list).toBe(doors.map((door) => door.text('GlobalId')).join());
});

test('scattered elements take under five characters each, and outlast a revision', () => {
  const scattered = matching('name=Rated');
  const list = shortenList(file, scattered);
  expect(JSON.stringify(list.steps).length).toBeLessThan(scattered.length * 5);
  expect(restored(list, revised)).toEqual(new Set(matching('name=Rated', revised)));
});

test('a class that has grown since is noticed', () => {
  const { ids, isExact } = expandList(revised, shortenList(file, matching('IfcWall')));
  expect([ids.length, isExact]).toEqual([301, false]);
});

test('an element that shares a hash with a member stays out', async () => {
  const { modulus } = hashNames([], 100);
  const guids = Array.from({ length: 5000 }, (_, at) => String(at).padStart(22, '0'));
  const hashes = guids.map((guid) => hashOfName(guid) % modulus);
  const second = hashes.findIndex((hash, at) => hashes.indexOf(hash) < at);
  const chosen = [guids[hashes.indexOf(hashes[second])], ...guids.slice(-98), guids[second]];
  const walls = await openRecords(
    chosen.map((guid, at) => `#${at + 1}=IFCWALL('${guid}',$,$,$,$,$,$,$,$);`).join('\n'),
  );
  const members = new Set(Array.from({ length: 30 }, (_, at) => at + 1));
  const list = shortenList(walls, members);
  expect(list.steps.at(-1)).toEqual({ names: guids[second], remove: true });
  expect(restored(list, walls)).toEqual(members);
});

test('elements that share one GlobalId are told apart', async () => {
  const records = Array.from(
    { length: 90 },
    (_, at) => `#${at + 1}=IFCWALL('2zKeuRk0klHqUnIlCIlM3I',$,$,$,$,$,$,$,$);`,
  );
  const twins = await openRecords(records.join('\n'));
  const members = new Set(Array.from({ length: 30 }, (_, at) => at * 3 + 2));
  expect(rowNames(twins)[1]).toBe('#2');
  expect(restored(shortenList(twins, members), twins)).toEqual(members);
});

test.each([
  ['a step of an unknown kind', [{ colour: 'red' }]],
  ['hashes with no modulus', [{ hashes: '1.2' }]],
  ['a query that is no text', [{ query: 7 }]],
  ['too many queries', Array(5).fill({ query: 'IfcWall' })],
  ['too many steps', Array(25).fill({})],
])('%s is no list', (_, steps) => {
  expect(isShortList({ steps, sample: '', checksum: 0 })).toBe(false);
});
