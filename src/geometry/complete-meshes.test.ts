import { readFileSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { openFile } from '../step/open-file';
import { completeMeshes } from './complete-meshes';
import { meshModel, meshModelPacked } from './mesh-model';
import { unpackBatch } from './pack-batch';
import { summarize } from './summaries';

const file = await openFile(new Uint8Array(readFileSync(new URL('../../public/sample.ifc', import.meta.url))));

async function* stored(count, end) {
  for await (const batch of meshModelPacked(file)) {
    if (count-- === 0) return end();
    yield batch;
  }
}

async function* unpacked(batches) {
  for await (const batch of batches) yield unpackBatch(batch);
}

it.each([
  ['ends early', () => undefined],
  ['is damaged', () => Promise.reject(new Error('Damaged'))],
])('meshes what is left when the store %s', async (_, end) => {
  const batches = [];
  for await (const batch of unpacked(completeMeshes(stored(1, end), () => file))) batches.push(batch);
  const keys = batches.flatMap(({ shapes }) => shapes.map(({ key }) => key));
  expect(batches[0].done).toBeLessThan(batches[0].total);
  expect(new Set(keys).size).toBe(keys.length);
  expect(batches.at(-1).done).toBe(batches[0].total);
  expect(await summarize(batches)).toEqual(await summarize(meshModel(file)));
});

it('does not ask for the file when all is stored', async () => {
  const whenFile = vi.fn();
  const { summaries } = await summarize(unpacked(completeMeshes(stored(Infinity), whenFile)));
  expect(summaries.size).toBeGreaterThan(50);
  expect(whenFile).not.toHaveBeenCalled();
});
