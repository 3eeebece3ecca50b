import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { box } from '../author/shapes';
import { Task } from '../base/progress';
import { clashEntries } from '../check/clash/clash-entries';
import { mergeTests } from '../check/clash/marks';
import { readClashTests, writeClashTests } from '../check/clash/tests-file';
import { runCollisionJob } from '../geometry/collision/collide-all';
import { THIS_THREAD } from '../geometry/pool/mesh-workers';
import { openFile } from '../step/open-file';
import { modelBytes } from '../testing/build-model';
import { servicesModel, studWallModel } from '../testing/clashing-models';
import { clashModels, runClashTest, runClashTests } from './clash';
import { meshedOnDemand } from './model';

const opened = async (name, bytes) => meshedOnDemand(await openFile(await bytes), name);
const frame = await opened('frame.ifc', studWallModel());
const services = await opened('services.ifc', servicesModel());
const pairsOf = ({ clashes }) => clashes.map(({ a, b, kind }) => `${[a.name, b.name].sort().join(' ')} ${kind}`);
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const CUBE = box([1, 1, 1]);

test('models in other units clash where they are drawn, each pair once and on the side of its query', async () => {
  const result = await clashModels([frame, services], { a: 'IfcDistributionElement', b: 'IfcElement', clearance: 0.1 });
  expect(result.clashes).toHaveLength(22);
  expect(result.clashes.slice(-2)).toMatchObject([
    { a: { name: 'Drain', file: 'services.ifc', model: 1 }, b: { name: 'Head' }, kind: 'hard', distance: 0.03 },
    { a: { name: 'Tray' }, b: { name: 'Head', file: 'frame.ifc' }, kind: 'clearance', distance: 0.06 },
  ]);
  expect(result.clashes.at(-1).points.map(([, y]) => y)).toEqual([0.16, 0.1]);
});

test('one duct through twenty studs is one group, and near clashes are gathered', async () => {
  const result = await clashModels([frame, services]);
  const sizes = (grouping) => clashEntries([result], grouping).groups.map(({ entries }) => entries.length);
  expect([sizes('element'), sizes('classes'), sizes('storey')]).toEqual([[20, 1], [20, 1], [21]]);
  expect(Math.max(...sizes('nearness'))).toBeLessThan(10);
});

describe('what is left out', async () => {
  const model = await opened(
    'rooms.ifc',
    modelBytes((builder, { storey }) => {
      const product = (className, Name, x, holder = storey) =>
        builder.product(className, { Name, in: holder, at: [x, 0, 0], body: CUBE });
      product('IfcColumn', 'Column', 0);
      product('IfcSpace', 'Room', 0.5);
      product('IfcAnnotation', 'Sign', -0.5);
      const truss = builder.product('IfcElementAssembly', { Name: 'Truss', in: storey });
      product('IfcMember', 'Chord', 10, truss);
      product('IfcMember', 'Brace', 10.5, builder.product('IfcElementAssembly', { Name: 'Web', in: truss }));
      const wall = product('IfcWall', 'Wall', 20);
      const hole = builder.product('IfcOpeningElement', { Name: 'Hole', in: wall, body: box([0.2, 1, 1]) });
      const door = builder.product('IfcDoor', { Name: 'Door', in: storey });
      builder.relate('IfcRelFillsElement', hole, door);
      product('IfcPlate', 'Leaf', 19.5, door);
      product('IfcWall', 'Next', 18.6);
    }),
  );

  test.each([undefined, 'IfcProduct', 'IfcElement or IfcSpatialElement'])('with the query %s', async (a) => {
    expect(pairsOf(await clashModels([model], { a, b: a }))).toEqual(['Leaf Next hard']);
  });

  test.each([
    ['ifcspace', 'Column Room hard'],
    ['IfcAnnotation', 'Column Sign hard'],
  ])('unless %s is named', async (a, pair) => {
    expect(pairsOf(await clashModels([model], { a, b: 'IfcColumn' }))).toEqual([pair]);
  });
});

test('a test of nothing says so', async () => {
  expect(codesOf(await clashModels([frame], { a: 'IfcPipeSegment' }))).toEqual(['nothing-tested']);
  expect(codesOf(await clashModels([frame], { b: 'Widht>1' }))).toEqual(['nothing-tested', 'unknown-key']);
});

test.each([{ tolerance: 5 }, { clearance: -1 }, { kinds: ['soft'] }, { kinds: ['clearance'] }, { acrossModels: true }])(
  '%j is refused',
  async (rules) => {
    await expect(clashModels([frame], rules)).rejects.toMatchObject({ code: 'usage' });
  },
);

describe('on a pool', async () => {
  const crowd = await opened(
    'crowd.ifc',
    modelBytes((builder, { storey }) => {
      for (let at = 0; at < 70; at++) builder.product('IfcBeam', { in: storey, at: [at * 0.01, 0, 0], body: CUBE });
    }),
  );
  const withPool = (collide) => ({
    ...crowd,
    workers: { size: 2, start: () => ({ ...THIS_THREAD.start(), collide }) },
  });
  const alone = await clashModels([crowd]);

  test('the clashes are the same, and come in while it runs', async () => {
    let jobs = 0;
    const batches = [];
    const model = withPool(async (job) => (jobs++, runCollisionJob(structuredClone(job))));
    expect(await clashModels([model], {}, { onFound: (found) => batches.push(found) })).toEqual(alone);
    expect([alone.clashes.length, batches.flat().length]).toEqual([(70 * 69) / 2, (70 * 69) / 2]);
    expect(Math.min(jobs, batches.length)).toBeGreaterThan(1);
  });

  test('a worker that dies costs no pair', async () => {
    expect(await clashModels([withPool(() => Promise.reject(new Error('out of memory')))])).toEqual(alone);
  });

  test('it can be cancelled', async () => {
    const controller = new AbortController();
    const onFound = () => controller.abort(new Error('cancelled'));
    await expect(clashModels([crowd], {}, { onFound }, new Task(controller.signal))).rejects.toThrow('cancelled');
  });
});

describe('a saved test', async () => {
  const first = await runClashTest([frame, services], { name: 'Near', a: 'Drain or Tray', b: 'Head', clearance: 0.1 });
  const marked = { ...first.updated, clashes: first.updated.clashes.map((clash) => ({ ...clash, mark: 'accepted' })) };
  const statesOf = ({ result }) => result.clashes.map(({ a, state, mark }) => [a.name, state, mark]);

  test('has no states on its first run', () => {
    expect(statesOf(first).flat().filter(Boolean)).toEqual(['Drain', 'Tray']);
  });

  test('knows a clash that moved by its GlobalIds', async () => {
    const moved = await opened('services-2.ifc', servicesModel({ drainAt: 5 }));
    expect(statesOf(await runClashTest([frame, moved], marked))[0]).toEqual(['Drain', 'still-there', 'accepted']);
  });

  test('knows a clash with new GlobalIds by its place, and keeps the mark of one that is gone', async () => {
    const renewed = await opened('services-2.ifc', servicesModel({ drainAt: 5, seed: 'other' }));
    const run = await runClashTest([frame, renewed], marked);
    expect(statesOf(run)).toEqual([
      ['Drain', 'new', undefined],
      ['Tray', 'still-there', 'accepted'],
    ]);
    expect(run.result.gone).toMatchObject([{ a: { name: 'Drain' } }]);
    expect(statesOf(await runClashTest([frame, services], run.updated))[0]).toEqual([
      'Drain',
      'still-there',
      'accepted',
    ]);
  });

  test('does not accept an overlap because the gap was accepted', async () => {
    const asGaps = { ...marked, clashes: marked.clashes.map((clash) => ({ ...clash, kind: 'clearance' })) };
    expect(statesOf(await runClashTest([frame, services], asGaps))[0]).toEqual(['Drain', 'new', undefined]);
  });

  test('calls nothing gone whose model was not in the run', async () => {
    const { result, updated } = await runClashTest([frame], marked);
    expect([result.gone, updated.clashes]).toEqual([[], marked.clashes]);
    expect(codesOf(result)).toContain('clashes-not-tested');
  });

  test('from a file keeps the marks of this device that the file lacks', () => {
    const [drain] = first.updated.clashes;
    const merged = mergeTests(marked, { ...first.updated, clashes: [{ ...drain, note: 'Ask the engineer' }] });
    expect(merged.clashes).toEqual([{ ...drain, mark: 'accepted', note: 'Ask the engineer' }, marked.clashes[1]]);
  });
});

describe('the file of tests', () => {
  const released = readFileSync(new URL('../../fixtures/released/clash-tests/version-1.json', import.meta.url), 'utf8');

  test('opens whole in version 1, and runs', async () => {
    const tests = readClashTests(released);
    expect(JSON.parse(writeClashTests(tests))).toEqual(JSON.parse(released));
    const { results } = await runClashTests([frame, services], tests);
    expect(results[0].clashes).toMatchObject([
      { state: 'still-there', mark: 'resolved', note: 'Raised by 50 mm in the next export' },
      { state: 'still-there', mark: 'accepted' },
    ]);
  });

  test.each(['utf8', 'utf16le'])('is read with a byte order mark in %s', (encoding) => {
    expect(readClashTests(Buffer.from(`\uFEFF${released}`, encoding))).toEqual(readClashTests(released));
  });

  test.each([
    [released.slice(0, 200), /cut off/],
    ['[]', /holds no clash tests/],
    [released.replace('"version":1', '"version":2'), /newer release/],
    [released.replace('"clearance":', '"clearence":'), /tests\.0.*clearence/],
  ])('with a fault is refused, and the cause is named', (text, cause) => {
    expect(() => readClashTests(text)).toThrow(cause);
  });
});
