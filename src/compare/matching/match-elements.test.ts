import { expect, test } from 'vitest';
import { box } from '../../author/shapes';
import { openFile } from '../../step/open-file';
import { buildModel } from '../../testing/build-model';
import { renumberedCopy } from '../../testing/renumber';
import { compared, differences } from '../../testing/versions';

let seeds = 0;
/** Every GlobalId that is not given is new. */
const version = (...things) =>
  buildModel(
    (model, { storey }) => {
      for (const { class: className = 'IfcColumn', x = 0, height = 1, ...options } of things) {
        model.product(className, { Name: 'Post', in: storey, at: [x, 0], body: box([0.2, 0.2, height]), ...options });
      }
    },
    { seed: `${seeds++}` },
  );
const row = (...places) => version(...places.map((x) => ({ x })));
const GlobalId = '0000000000000000000001';

test('says which pairs were matched without their GlobalIds', async () => {
  const { rematched, unchanged } = await compared(row(0, 1), row(1, 0));
  expect(unchanged).toBe(5);
  expect(rematched).toHaveLength(5);
  for (const { guid, oldGuid } of rematched) expect(guid).not.toBe(oldGuid);
});

test('knows an element by any three of class, shape, place and name, the class among them', async () => {
  expect(await differences(row(0), version({ Name: 'Pole' }))).toEqual(['Pole: Name: Post → Pole']);
  expect(await differences(row(0), version({ height: 2 }))).toEqual(['Post: New shape, +0.04 m³']);
  expect(await differences(row(0), row(40))).toEqual(['Post: Moved 40 m']);
  expect(await differences(row(0), version({ class: 'IfcPile' }))).toEqual(['+ Post', '- Post']);
  expect(await differences(row(0), version({ Name: 'Pole', x: 1 }))).toEqual(['+ Pole', '- Post']);
  expect(await differences(row(0), version({ height: 2, x: 1 }))).toEqual(['+ Post', '- Post']);
});

test('knows a thin element that has a new shape and has moved by more than its thickness', async () => {
  const lining = (x, height) => version({ x, body: box([0.02, 3, height]) });
  expect(await differences(lining(0, 2), lining(0.05, 3))).toEqual(['Post: Moved 50 mm', 'Post: New shape, +0.06 m³']);
});

test('follows a row that moved a little, and does not guess at one that moved half a bay', async () => {
  expect(await differences(row(0, 2, 4), row(0.2, 2.2, 4.2))).toEqual(Array(3).fill('Post: Moved 200 mm'));
  const { changed, removed, added } = await compared(row(2, 4), row(1, 3, 5));
  expect([changed.length, removed.length, added.length]).toEqual([0, 2, 3]);
});

test('takes no namesake from across the site for a move', async () => {
  expect(await differences(row(0, 2), row(0, 50))).toEqual(['+ Post', '- Post']);
});

test('pairs duplicates in one place by what they say, and leaves an odd number open', async () => {
  const [a, b] = ['a', 'b'].map((Mark) => ({ properties: { Site: { Mark } } }));
  expect(await differences(version(a, b, b), version(b, b, a))).toEqual([]);
  expect(await differences(version(a), version(a, a))).toEqual(['+ Post', '+ Post', '- Post']);
});

test('tells repeated GlobalIds apart by place', async () => {
  const repeated = (...places) => version(...places.map((x) => ({ GlobalId, x })));
  expect(await differences(repeated(0, 5, 10), repeated(10, 0, 5.5))).toEqual(['Post: Moved 500 mm']);
  expect(await differences(repeated(0), repeated(5, 0))).toEqual(['+ Post']);
  expect(await differences(repeated(0), repeated(0, 0))).toEqual(['+ Post']);
});

test('knows assemblies that share an origin by where their parts are', async () => {
  const trusses = (...places) =>
    buildModel(
      (model, { storey }) => {
        for (const x of places) {
          const truss = model.product('IfcElementAssembly', { Name: 'Truss', in: storey });
          model.product('IfcMember', { Name: 'Chord', in: truss, at: [x, 0], body: box([0.1, 4, 0.1]) });
        }
      },
      { seed: `${seeds++}` },
    );
  expect(await differences(trusses(0, 5, 10), trusses(10, 0))).toEqual(['- Truss', '- Chord']);
});

test.each([
  [
    'twins in wholes that differ',
    [
      [0, 1],
      [0, 2],
    ],
  ],
  [
    'twins in twin wholes',
    [
      [0, 1],
      [0, 1],
    ],
  ],
  [
    'different parts in wholes that fill the same box',
    [
      [0, 1, 4],
      [0, 3, 4],
    ],
  ],
])('%s stay in their wholes, in any order', async (_, wholes) => {
  const file = await buildModel((model, { storey }) => {
    for (const places of wholes) {
      const truss = model.product('IfcElementAssembly', { Name: 'Truss', in: storey });
      for (const x of places)
        model.product('IfcMember', { Name: 'Chord', in: truss, at: [x, 0], body: box([0.1, 4, 0.1]) });
    }
  });
  for (const seed of [1, 2, 3, 4, 5, 6]) {
    expect(await differences(file, openFile(renumberedCopy(file, { seed, newGuids: true })))).toEqual([]);
  }
});

test('with a query, an element that leaves it is changed and not removed', async () => {
  const old = version({ GlobalId }, { x: 3, class: 'IfcBeam' });
  const now = version({ GlobalId, Name: 'Pole' });
  expect(await differences(old, now, { where: 'IfcColumn name=Post' })).toEqual(['Pole: Name: Post → Pole']);
  expect((await compared(old, now, { where: 'Nmae=Post' })).warnings).toMatchObject([{ code: 'unknown-key' }]);
});
