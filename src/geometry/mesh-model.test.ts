import { describe, expect, test } from 'vitest';
import { CUBE_FACES, CUBE_POINTS, SolidRecords } from '../testing/solid-records';
import { meshModel } from './mesh-model';
import { summarize } from './summaries';

const ORIGIN = [0, 0, 0];
const UNIT = [1, 1, 1];

async function batchesOf(file, options) {
  const batches = [];
  for await (const batch of meshModel(file, options)) batches.push(batch);
  return batches;
}

function repeated(count) {
  const records = new SolidRecords();
  const map = records.map([records.box(ORIGIN, UNIT)]);
  const walls = Array.from({ length: count }, (_, at) => records.wall(records.mapped(map, [at * 2, 0, 0])));
  return { records, walls };
}

describe('streaming', () => {
  test('a shared shape is sent once, in the first of several batches', async () => {
    const batches = await batchesOf(await repeated(200).records.open());
    expect(batches.length).toBeGreaterThan(1);
    expect(batches.map(({ shapes }) => shapes.length)).toEqual(batches.map((_, at) => Number(at === 0)));
    expect(batches.flatMap(({ parts }) => parts)).toHaveLength(200);
    expect(batches.at(-1)).toMatchObject({ done: 200, total: 200 });
  });

  test('a subset, even an empty one', async () => {
    const { records, walls } = repeated(3);
    expect([...(await records.measure({ elements: [walls[1]] })).summaries.keys()]).toEqual([walls[1]]);
    expect(await batchesOf(await records.open(), { elements: [] })).toMatchObject([{ parts: [], done: 0, total: 0 }]);
  });

  test('an abort ends the stream with its reason', async () => {
    const controller = new AbortController();
    const stream = meshModel(await repeated(200).records.open(), { signal: controller.signal });
    await stream.next();
    controller.abort(new Error('Enough'));
    await expect(stream.next()).rejects.toThrow('Enough');
  });

  test('edits are meshed', async () => {
    const records = new SolidRecords();
    const wall = records.wall(records.box(ORIGIN, UNIT));
    const file = await records.open();
    const [solid] = file.idsOfClass('IfcExtrudedAreaSolid');
    file.apply(
      new Map([
        [
          solid,
          new TextEncoder().encode(`#${solid}=IFCBLOCK(#${file.idsOfClass('IfcAxis2Placement3D')[0]},1.,2.,3.);`),
        ],
      ]),
    );
    expect((await summarize(meshModel(file))).summaries.get(wall).volume).toBeCloseTo(6);
  });
});

describe('what is drawn', () => {
  test('millimetres far from the origin, in the placement or in the points, keep their precision', async () => {
    const records = new SolidRecords('.MILLI.');
    const far = [5e8, 6e9, 0];
    const placed = records.wall(records.box(ORIGIN, [2, 2, 2]), records.axes(far));
    const baked = records.wall(
      records.faceSet(
        CUBE_POINTS.map((point) => point.map((value, axis) => far[axis] + value * 2)),
        CUBE_FACES,
      ),
    );
    const { of } = await records.measure();
    for (const id of [placed, baked]) {
      expect(of(id).max[1]).toBeCloseTo(6_000_000.002, 6);
      expect(of(id).volume / 8e-9).toBeCloseTo(1, 4);
    }
  });

  test('the body, and not its box, clearance or fall-back; a box only if there is nothing else', async () => {
    const records = new SolidRecords();
    const sized = (size, ...names) => records.representation([records.box(ORIGIN, [size, 1, 1])], ...names);
    const outline = records.representation(
      [records.add(`IFCBOUNDINGBOX(#${records.point(ORIGIN)},9.,1.,1.)`)],
      'Box',
      'BoundingBox',
    );
    const full = records.product([outline, sized(5, 'Clearance'), sized(3, 'Body-FallBack'), sized(2, 'Body')]);
    const bodiless = records.product([outline, records.representation([]), sized(3, 'Body-FallBack')]);
    const boxed = records.product([outline]);
    const { of } = await records.measure();
    expect([full, bodiless, boxed].map((id) => of(id).max[0])).toEqual([2, 3, 9]);
  });

  test('openings are drawn, cut their host and its parts, and cut nothing if they are only for reference', async () => {
    const records = new SolidRecords();
    const solid = records.box(ORIGIN, [4, 1, 2]);
    const [whole, part, precut] = [0, 1, 2].map(() => records.wall(solid));
    records.add(`IFCRELAGGREGATES('a',$,$,$,#${whole},(#${part}))`);
    const opening = records.opening(whole, records.box([1, 0, 0], UNIT));
    records.opening(precut, records.box([1, 0, 0], UNIT), undefined, 'Reference');
    const { of, warnings } = await records.measure();
    expect([whole, part, precut, opening].map((id) => of(id).volume)).toEqual(
      [7, 7, 8, 1].map((volume) => expect.closeTo(volume)),
    );
    expect(warnings).toEqual([]);
  });

  test('the types of a library', async () => {
    const records = new SolidRecords();
    const type = records.add(
      `IFCWALLTYPE('t',$,'Type',$,$,$,(#${records.map([records.box(ORIGIN, [2, 1, 1])])}),$,$,.STANDARD.)`,
    );
    expect((await records.measure()).of(type).volume).toBeCloseTo(2);
  });

  test('a cutter that has no inside falls back to web-ifc, in the right place and unit', async () => {
    const records = new SolidRecords('.MILLI.');
    const wall = records.wall(records.box(ORIGIN, [4000, 2000, 3000]), records.axes([1000, 0, 0]));
    const points = CUBE_POINTS.map(([x, y, z]) => [2000 + x * 1000, y * 3000 - 500, 1000 + z * 1000]);
    records.opening(wall, records.faceSet(points, [CUBE_FACES[0], CUBE_FACES[1]]));
    const { of } = await records.measure();
    expect([...of(wall).min, ...of(wall).max]).toEqual([1, 0, 0, 5, 2, 3].map((value) => expect.closeTo(value, 3)));
    expect(of(wall).volume).toBeLessThan(24.01);
  });

  test('an open shell with an opening is cut in the right place and unit', async () => {
    const records = new SolidRecords('.MILLI.');
    const points = CUBE_POINTS.map(([x, y, z]) => [x * 4000, y * 2000, z * 3000]);
    const sheet = records.add(
      `IFCSHELLBASEDSURFACEMODEL((#${records.shell(points, CUBE_FACES.slice(1), 'IFCOPENSHELL')}))`,
    );
    const wall = records.wall(sheet, records.axes([1000, 0, 0]));
    records.opening(wall, records.box([2000, -500, 1000], [1000, 3000, 1000]));
    const { of, warnings } = await records.measure();
    expect(warnings).toEqual([]);
    expect([...of(wall).min, ...of(wall).max]).toEqual([1, 0, 0, 5, 2, 3].map((value) => expect.closeTo(value, 3)));
    expect(of(wall).triangles).toBeGreaterThan(10);
  });
});

describe('a fault is named, and costs only its element', () => {
  const FAULTS = {
    'is missing from the file': (records) => records.wall(99_999),
    'holds no items': (records) => records.product([records.representation([])]),
    'has a Depth of 0': (records) => records.wall(records.box(ORIGIN, [1, 1, 0])),
    'uses point 9': (records) => records.wall(records.faceSet(CUBE_POINTS, [[0, 1, 8]])),
    'too large to draw': (records) => records.wall(records.box(ORIGIN, [1e200, 1, 1])),
    'leave nothing of it': (records) => {
      const [first, second] = [records.box(ORIGIN, UNIT), records.box(ORIGIN, UNIT)];
      return records.wall(records.add(`IFCBOOLEANRESULT(.DIFFERENCE.,#${first},#${second})`));
    },
    'is defined by itself': (records) => {
      const mapped = records.mapped(records.nextId + 3 + 5);
      records.map([mapped]);
      return records.wall(mapped);
    },
    'limit of 50000 Boolean operands': (records) => {
      let item = records.add(`IFCBLOCK(#${records.axes()},1.,1.,1.)`);
      for (let depth = 0; depth < 40; depth++) item = records.add(`IFCBOOLEANRESULT(.UNION.,#${item},#${item})`);
      return records.wall(item);
    },
    'limit of 200000 shapes': (records) => {
      let item = records.box(ORIGIN, UNIT);
      for (let depth = 0; depth < 12; depth++) {
        const map = records.map([item]);
        item = records.mapped(records.map(Array.from({ length: 10 }, (_, at) => records.mapped(map, [at, 0, 0]))));
      }
      return records.wall(item);
    },
  };

  test.each(Object.entries(FAULTS))('%s', async (reason, write) => {
    const records = new SolidRecords();
    const faulty = write(records);
    const sound = records.wall(records.box(ORIGIN, UNIT));
    const { of, warnings } = await records.measure();
    expect(warnings).toEqual([{ code: 'no-geometry', id: faulty, message: expect.stringContaining(reason) }]);
    expect([of(faulty), of(sound).volume]).toEqual([undefined, expect.closeTo(1)]);
  });

  test('a wall that its opening takes whole is no fault', async () => {
    const records = new SolidRecords();
    const wall = records.wall(records.box(ORIGIN, UNIT));
    records.opening(wall, records.box(ORIGIN, UNIT));
    const { of, warnings } = await records.measure();
    expect([of(wall), warnings]).toEqual([undefined, []]);
  });

  test('a wall is drawn without an opening that cannot be read', async () => {
    const records = new SolidRecords();
    const wall = records.wall(records.box(ORIGIN, [4, 1, 2]));
    records.opening(wall, records.box([2, 0, 0], [1, 1, 0]));
    records.opening(wall, records.box([1, 0, 0], UNIT));
    const { of, warnings } = await records.measure({ elements: [wall] });
    expect(of(wall).volume).toBeCloseTo(7);
    expect(warnings).toEqual([
      { code: 'partial-geometry', id: wall, message: expect.stringContaining('A cut was left out') },
    ]);
  });
});
