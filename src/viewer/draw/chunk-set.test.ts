import { Matrix4, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { boxes, sceneModelOf } from '../../testing/scenes';
import { ChunkSet } from './chunk-set';

const cubeOf = (side) =>
  boxes([
    [0, 0, 0],
    [side, side, side],
  ]);

function built(set) {
  while (!set.isComplete) set.buildNext();
  return set.chunks;
}
const chunksOf = (things) => built(new ChunkSet(sceneModelOf(things).parts));

test('20,000 unlike elements take three chunks, and each is in one', () => {
  const things = Array.from({ length: 20_000 }, (_, at) => ({
    shape: cubeOf(1),
    at: [(at % 150) * 2, Math.floor(at / 150) * 2, 0],
  }));
  const set = new ChunkSet(sceneModelOf(things).parts);
  built(set);
  set.consolidate();
  expect(built(set)).toHaveLength(3);
  expect(set.chunks.flatMap(({ parts }) => [...parts]).sort((a, b) => a - b)).toEqual([...things.keys()]);
});

test('only heavy repeats are instanced, and glass is kept apart', () => {
  const chair = boxes(
    ...Array.from({ length: 100 }, (_, at) => [
      [at, 0, 0],
      [at + 0.5, 1, 1],
    ]),
  );
  const brick = cubeOf(1);
  const chunks = chunksOf(
    [chair, brick]
      .flatMap((shape) => Array.from({ length: 50 }, (_, y) => ({ shape, at: [0, y, 0] })))
      .concat({ shape: chair, color: [0, 0, 1, 0.3] }),
  );
  expect(
    chunks.map(({ instanced, transparent, vertices }) => [vertices, instanced, transparent].join()).sort(),
  ).toEqual(['400,false,false', '800,false,true', '800,true,false']);
});

test('bolts along 20 km, far from the origin, keep their places to a tenth of a millimetre', () => {
  const things = Array.from({ length: 200 }, (_, at) => ({ shape: cubeOf(0.01), at: [5e6 + at * 100.0013, 6e6, 0] }));
  for (const chunk of chunksOf(things)) {
    chunk.place(new Matrix4());
    chunk.parts.forEach((part, rank) => {
      const drawn = new Vector3()
        .fromBufferAttribute(chunk.solid.geometry.attributes.position, rank * 8)
        .applyMatrix4(chunk.solid.matrixWorld);
      expect(drawn.distanceTo(new Vector3(...things[part].at))).toBeLessThan(1e-4);
    });
  }
});

test('trimming leaves out the finest parts first', () => {
  const [chunk] = chunksOf([0.01, 10, 1].map((side) => ({ shape: cubeOf(side) })));
  expect([...chunk.parts]).toEqual([1, 2, 0]);
  expect(chunk.trim(0.1, 5)).toEqual({ faces: true, edges: true });
  expect([chunk.solid.geometry.drawRange.count, chunk.edges.geometry.drawRange.count]).toEqual([72, 24]);
});
