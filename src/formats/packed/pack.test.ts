import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { applyEdits } from '../../api/edit';
import { meshedOnDemand } from '../../api/model';
import { pack } from '../../api/pack';
import { joinBytes } from '../../base/bytes';
import { transformPoint } from '../../base/matrix';
import { readZip } from '../../base/zip/read-zip';
import { UnpackBudget } from '../../base/zip/unpack-budget';
import { assembleZip, compressFile } from '../../base/zip/write-zip';
import { meshModel } from '../../geometry/mesh-model';
import { unpackBatch } from '../../geometry/pack-batch';
import { buildOutline } from '../../model/outline';
import { openFile } from '../../step/open-file';
import { decodeChunks } from './decode-chunk';
import { encodeChunk, reachOf } from './encode-chunk';
import { MANIFEST_PATH, TREE_PATH, writeManifest } from './manifest';
import { outsideFirst } from './outside-first';
import { ChunkPlanner } from './plan-chunks';
import { Pack } from './read-pack';
import { decodeSections, encodeSections } from './sections';
import { decodeTree, encodeTree } from './tree';

const bytesAt = (path) => new Uint8Array(readFileSync(new URL(`../../../${path}`, import.meta.url)));
const packOf = (bytes) => Pack.open(async (start, end) => bytes.subarray(start, end));
const packed = async (bytes) => (await pack(meshedOnDemand(await openFile(bytes)))).bytes;
const ofChunk = (bytes) => ({ manifest: { chunks: [0] }, read: async () => bytes, budget: new UnpackBudget(0) });

async function collect(batches, unpack = (batch) => batch) {
  const all = [];
  for await (const batch of batches) all.push(unpack(batch));
  return all;
}

/** By element: each part with its vertices in the world. The index codec may turn a triangle's corners round. */
function drawing(batches) {
  const shapes = new Map(batches.flatMap((batch) => batch.shapes).map((shape) => [shape.key, shape]));
  const parts = batches.flatMap((batch) => batch.parts).sort((a, b) => a.element - b.element);
  const turned = (corners) => [0, 1, 2].map((at) => [...corners, ...corners].slice(at, at + 3).join()).sort()[0];
  const inThrees = (values = []) =>
    Array.from({ length: values.length / 3 }, (_, at) => [...values.slice(at * 3, at * 3 + 3)]);
  return {
    exact: parts.map(({ element, color, texture, shape }) => {
      const { kind, indices, edges, uvs } = shapes.get(shape);
      return {
        element,
        color,
        texture,
        kind,
        edges,
        uvs,
        indices: kind === 'triangles' ? inThrees(indices).map(turned) : indices,
      };
    }),
    vertices: parts.flatMap(({ shape, matrix }) =>
      inThrees(shapes.get(shape).positions).map((point) => transformPoint(matrix, point)),
    ),
    normals: parts.flatMap(({ shape }) => inThrees(shapes.get(shape).normals)),
    warnings: batches.flatMap((batch) => batch.warnings).sort((a, b) => a.id - b.id),
  };
}

const farthest = (points, others) =>
  points.reduce(
    (most, point, at) => Math.max(most, Math.hypot(...point.map((value, axis) => value - others[at][axis]))),
    0,
  );

function expectSameDrawing(batches, expected) {
  const [ours, theirs] = [drawing(batches), drawing(expected)];
  expect([ours.exact, ours.warnings, ours.normals.length]).toEqual([
    theirs.exact,
    theirs.warnings,
    theirs.normals.length,
  ]);
  expect(farthest(theirs.vertices, ours.vertices)).toBeLessThan(1e-4);
  expect(farthest(theirs.normals, ours.normals)).toBeLessThan(0.03);
}

const CASES = readdirSync(new URL('../../../fixtures/cases', import.meta.url))
  .filter((name) => /^(geom|colour|position|text-(utf16|raw)|syntax-(large|spaces|trunc)|structure)/.test(name))
  .map((name) => `fixtures/cases/${name}`);

it.each(['public/sample.ifc', ...CASES])(
  '%s is in its pack byte for byte, with its tree and its meshes',
  async (path) => {
    const source = bytesAt(path);
    const [file, bytes] = [await openFile(source), await packed(source)];
    expect(Buffer.compare(await readZip(bytes).at(-1).read(), source)).toBe(0);
    expect((await openFile(bytes)).warnings).toEqual(file.warnings);
    const opened = await packOf(bytes);
    expect(decodeTree(await opened.read(opened.manifest.tree)).outline).toEqual(buildOutline(file));
    const batches = await collect(decodeChunks(opened), unpackBatch);
    expectSameDrawing(batches, await collect(meshModel(file)));
    expect(batches.at(-1).done).toBe(batches.at(-1).total);
  },
);

it('packs the edits', async () => {
  const model = meshedOnDemand(await openFile(bytesAt('public/sample.ifc')));
  const [wall] = model.file.idsOfClass('IfcWall');
  await applyEdits(model, { op: 'set-attribute', elements: [wall], attribute: 'Name', value: 'Renamed' });
  const { bytes } = await pack(model);
  const opened = await packOf(bytes);
  expect((await openFile(bytes)).entity(wall).text('Name')).toBe('Renamed');
  expect(decodeTree(await opened.read(opened.manifest.tree)).outline.names).toContain('Renamed');
});

const triangle = (positions, scale = 1, element = 1) => ({
  shapes: [
    {
      key: 0,
      kind: 'triangles',
      positions: new Float32Array(positions),
      indices: Uint32Array.of(0, 1, 2),
      uvs: new Float32Array(6).fill(0.3),
    },
  ],
  parts: [
    {
      element,
      shape: 0,
      color: [1, 0, 0, 1],
      texture: 7,
      matrix: Float64Array.of(
        0.6 * scale,
        0.8 * scale,
        0,
        0,
        -0.8,
        0.6,
        0,
        0,
        0,
        0,
        -scale,
        0,
        5e5 + 0.1,
        6e6 + 0.7,
        0,
        1,
      ),
    },
  ],
  warnings: [],
  done: 1,
  total: 1,
});
const encoded = async (batch) => joinBytes(await encodeChunk(batch, () => reachOf(batch.parts[0].matrix)));
const UNIT_TRIANGLE = [0, 0, 0, 1, 0, 0, 0, 1, 0];

it('keeps vertices to 0.1 mm at any size and scale', async () => {
  const corners = fc.array(fc.integer({ min: -1e7, max: 1e7 }), { minLength: 9, maxLength: 9 });
  await fc.assert(
    fc.asyncProperty(
      corners,
      fc.integer({ min: -12, max: -2 }),
      fc.constantFrom(0.001, 1, 1.02, 25.4, 1000),
      async (points, power, scale) => {
        const batch = triangle(
          points.map((value) => value * 10 ** power),
          scale,
        );
        expectSameDrawing(await collect(decodeChunks(ofChunk(await encoded(batch))), unpackBatch), [batch]);
      },
    ),
    { numRuns: 300 },
  );
});

it.each([
  ['an index past the vertices', ({ shapes }) => (shapes[2] = 2)],
  ['more vertices than any memory', ({ shapes }) => (shapes[2] = 2 ** 31)],
  ['an unknown kind', ({ shapes }) => (shapes[0] = 3)],
  ['half a triangle', ({ shapes }) => (shapes[3] = 2)],
  ['a part of no shape', ({ parts }) => (parts[1] = 1)],
  ['a place that is no number', ({ parts }) => (parts[18] = NaN)],
  ['a missing stream', (chunk) => delete chunk.triangles],
])('refuses a chunk with %s', async (_, spoil) => {
  const chunk = decodeSections(await encoded(triangle(UNIT_TRIANGLE)));
  spoil(chunk);
  await expect(collect(decodeChunks(ofChunk(joinBytes(encodeSections(chunk)))))).rejects.toThrow();
});

it('gives only sound shapes from a mutated chunk', async () => {
  const sound = await encoded(triangle(UNIT_TRIANGLE));
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(fc.nat(sound.length - 1), fc.nat(255)), { maxLength: 3 }), async (edits) => {
      const bytes = sound.slice();
      for (const [at, byte] of edits) bytes[at] = byte;
      for (const { shapes, parts } of await collect(decodeChunks(ofChunk(bytes)), unpackBatch).catch(() => [])) {
        expect(
          shapes.every(
            ({ indices, positions }) =>
              positions.every(Number.isFinite) && indices.every((index) => index * 3 < positions.length),
          ),
        ).toBe(true);
        expect(parts.every(({ shape, matrix }) => shape in shapes && matrix.every(Number.isFinite))).toBe(true);
      }
    }),
    { numRuns: 500 },
  );
});

it('refuses a tree that unpacks far past the size of the file, whatever size the manifest claims', async () => {
  const tree = await compressFile({ path: TREE_PATH, bytes: new Uint8Array(2 ** 26 + 1) });
  const text = writeManifest({ encoding: 'utf-8' }, { tree, chunks: [{ ...tree, compressedSize: 1e9 }] });
  const opened = await packOf(assembleZip([await compressFile({ path: MANIFEST_PATH, bytes: text }), tree]));
  await expect(opened.read(opened.manifest.tree)).rejects.toMatchObject({ code: 'too-large' });
});

it('refuses a tree whose rows are their own ancestors', async () => {
  const outline = structuredClone(buildOutline(await openFile(bytesAt('public/sample.ifc'))));
  outline.parents[1] = 2;
  expect(() => decodeTree(joinBytes(encodeTree(outline)))).toThrow('do not agree');
});

it('leaves out an element whose meshing crashed, for the reader to mesh', async () => {
  const file = await openFile(bytesAt('public/sample.ifc'));
  const [id] = file.idsOfClass('IfcWall');
  const planner = new ChunkPlanner(file);
  planner.add({ ...triangle(UNIT_TRIANGLE, 1, id), warnings: [{ code: 'meshing-failed', id, message: '' }] });
  expect(planner.plan()).toEqual([{ shapes: [], parts: [], warnings: [], done: 0, total: 1 }]);
});

it('puts a small thing outside before a large one inside', () => {
  const boxes = {
    floor: [1, 1, 1, 9, 9, 2],
    lamp: [10, 4, 4, 11, 5, 5],
    desk: [2, 2, 2, 3, 3, 3],
    shell: [0, 0, 0, 10, 10, 10],
  };
  const items = Object.entries(boxes).map(([name, box]) => ({ name, box }));
  expect(outsideFirst(items).map(({ name }) => name)).toEqual(['shell', 'lamp', 'floor', 'desk']);
});
