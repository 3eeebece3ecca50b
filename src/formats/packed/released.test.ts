import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { unpackBatch } from '../../geometry/pack-batch';
import { summarize } from '../../geometry/summaries';
import { openFile } from '../../step/open-file';
import { decodeChunks } from './decode-chunk';
import { Pack } from './read-pack';
import { decodeTree } from './tree';

const released = (path) => new Uint8Array(readFileSync(new URL(`../../../fixtures/released/${path}`, import.meta.url)));
const near = (values) => values.map((value) => expect.closeTo(value, 4));

it('opens a packed model of version 1 whole: its IFC, its tree and its meshes', async () => {
  const bytes = released('packed/version-1.ifczip');
  const file = await openFile(bytes);
  expect(Buffer.compare(file.bytes, gunzipSync(released('link/house.ifc.gz')))).toBe(0);
  expect(file.warnings).toEqual([]);

  const pack = await Pack.open(async (start, end) => bytes.subarray(start, end));
  expect(pack.manifest.model).toMatchObject({ path: 'house.ifc', schema: 'IFC4', whereabouts: { crs: 'EPSG:25832' } });
  const { outline, labels } = decodeTree(await pack.read(pack.manifest.tree));
  const row = outline.ids.indexOf(600);
  expect(outline.ids).toHaveLength(164);
  expect(outline.names.slice(outline.nameStarts[row], outline.nameStarts[row + 1])).toBe('Garden door D01');
  expect([outline.classes[outline.classOfRow[row]].name, labels.guids[row]]).toEqual([
    'IfcDoor',
    '2dBFoJZYv5$8i9oaeey_dT',
  ]);

  const batches = [];
  for await (const batch of decodeChunks(pack)) batches.push(unpackBatch(batch));
  const { summaries } = await summarize(batches);
  expect(summaries.size).toBe(155);
  expect([...summaries.values()].reduce((sum, { triangles }) => sum + triangles, 0)).toBe(11_514);
  expect(summaries.get(600)).toMatchObject({
    min: near([1, 0.1, 0]),
    max: near([5, 0.18, 2.35]),
    volume: expect.closeTo(0.3394, 3),
    colors: [near([0.2784, 0.3059, 0.3373, 1]), near([0.5608, 0.7569, 0.851, 0.45])],
  });
});
