import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { readZip } from '../../base/zip/read-zip';
import { dataStartOf } from '../../base/zip/zip-format';
import { THIS_THREAD } from '../../geometry/pool/mesh-workers';
import { openFile } from '../../step/open-file';
import { SolidRecords } from '../../testing/solid-records';
import { clearCache, cacheUsage, readEntry, storedKeys, writeEntry } from './cache-store';
import { cachedMeshes, cachedOutline, cachedScan } from './through-cache';

/** Models of one digit's height have the same size. `records` is Latin-1 text for the end of the data. */
async function wallFile(height, records = '') {
  const solids = new SolidRecords();
  solids.wall(solids.box([0, 0, 0], [1, 1, height]));
  const text = Buffer.from((await solids.open()).bytes).toString('latin1');
  const end = text.lastIndexOf('ENDSEC');
  // Not at the start of its buffer, as a file in a zip may be.
  return new Uint8Array(Buffer.from(`   ${text.slice(0, end)}${records}${text.slice(end)}`, 'latin1')).subarray(3);
}

/** Opens a model as the page does, and tells which steps it had to work out. */
async function load(bytes, { start = THIS_THREAD.start, encoding } = {}) {
  const workers = { size: 1, start: vi.fn(start) };
  const onProgress = vi.fn();
  const file = await openFile(bytes, { encoding, onProgress, knownScan: cachedScan });
  const outline = cachedOutline(file);
  const batches = [];
  let onStored;
  const stored = new Promise((resolve) => (onStored = resolve));
  for await (const { shapes, parts } of cachedMeshes(file, { workers, onStored }))
    batches.push(new Uint8Array(shapes), new Uint8Array(parts));
  const wasMeshed = workers.start.mock.calls.length > 0;
  await stored;
  const { index, statements, faults, valueFaults } = file.scan;
  const records = Array.from(index.ids.subarray(0, index.count), (id) => [id, file.classOf(id), file.valuesOf(id)]);
  const scan = { statements, faults, valueFaults, duplicates: index.duplicateRows };
  const model = { records, scan, outline, batches, encoding: file.encoding, warnings: file.warnings };
  return { model, wasScanned: onProgress.mock.calls.length > 0, wasMeshed };
}

beforeEach(clearCache);

test('the same content comes from the cache; other content of the same size does not', async () => {
  const { model } = await load(await wallFile(2));
  expect(await load(await wallFile(2))).toEqual({ model, wasScanned: false, wasMeshed: false });
  const other = await load(await wallFile(3));
  expect(other).toMatchObject({ wasScanned: true, wasMeshed: true });
  expect(other.model.batches).not.toEqual(model.batches);
  expect(await load(await wallFile(2))).toEqual({ model, wasScanned: false, wasMeshed: false });
  expect(await load(await wallFile(3))).toEqual({ model: other.model, wasScanned: false, wasMeshed: false });
});

const RUSSIAN =
  '\xcd\xe0\xf0\xf3\xe6\xed\xe0\xff \xf1\xf2\xe5\xed\xe0 \xef\xe5\xf0\xe2\xee\xe3\xee \xfd\xf2\xe0\xe6\xe0';
const ODD_RECORDS = `#9000000000=IFCWALL('0000000000000000000009',$,'${RUSSIAN}',$,$,$,$,$,$);
#9001=IFCCARTESIANPOINT((0.,0.,0.));
#9001=IFCCARTESIANPOINT((1.,0.,0.));
#9002 IFCWALL();
#9003=IFCDIRECTION((1.,?,0.));
`;

test('huge ids, damaged records and a legacy encoding read the same from the cache', async () => {
  const { model } = await load(await wallFile(2, ODD_RECORDS));
  expect(model.outline.names).toContain('Наружная стена');
  expect([model.scan.faults, model.scan.valueFaults, model.scan.duplicates].map(({ length }) => length)).toEqual([
    1, 1, 1,
  ]);
  expect(await load(await wallFile(2, ODD_RECORDS))).toEqual({ model, wasScanned: false, wasMeshed: false });
});

test('names cached in one encoding are not shown in another', async () => {
  await load(await wallFile(2, ODD_RECORDS));
  const { model } = await load(await wallFile(2, ODD_RECORDS), { encoding: 'windows-1252' });
  expect(model.outline.names).toContain(RUSSIAN);
});

test('clearing empties it', async () => {
  await load(await wallFile(2));
  expect((await cacheUsage()).models).toBe(1);
  await clearCache();
  expect(await cacheUsage()).toEqual({ models: 0, bytes: 0 });
  expect((await load(await wallFile(2))).wasMeshed).toBe(true);
});

/** Flips a bit in the data of an entry of the stored zip. */
const changing = (path) => (bytes) => {
  const { header } = readZip(bytes).find((entry) => entry.path === path);
  bytes[dataStartOf(bytes, header.offset) + (header.size >> 1)] ^= 1;
  return bytes;
};

test.each([
  ['changed shapes', changing('lintel/chunk-0')],
  ['a changed index', changing('lintel/index')],
  ['a changed tree', changing('lintel/tree')],
  ['a changed manifest', changing('lintel/manifest.json')],
  ['cut short', (bytes) => bytes.subarray(0, readZip(bytes).at(-1).header.offset + 99)],
  ['nothing', () => new Uint8Array()],
])('a damaged entry is worked out again and replaced: %s', async (_, damage) => {
  const first = await load(await wallFile(2));
  const [key] = await storedKeys();
  await writeEntry(key, new Blob([damage(new Uint8Array(await (await readEntry(key)).arrayBuffer()))]));
  expect(await load(await wallFile(2))).toMatchObject({ model: first.model, wasMeshed: true });
  await load(await wallFile(2));
  expect(await load(await wallFile(2))).toEqual({ model: first.model, wasScanned: false, wasMeshed: false });
});

test('the sample comes from the cache bit for bit', async () => {
  const sample = () => new Uint8Array(readFileSync(new URL('../../../public/sample.ifc', import.meta.url)));
  const { model } = await load(sample());
  const again = await load(sample());
  expect(again.wasMeshed).toBe(false);
  expect(Buffer.concat(again.model.batches).equals(Buffer.concat(model.batches))).toBe(true);
});

test('a result with a crash in it is not kept', async () => {
  await load(await wallFile(2), { start: () => ({ mesh: () => Promise.reject(new Error('Crash')), stop() {} }) });
  expect(await storedKeys()).toEqual([]);
});

test('past the limit, the entry used longest ago goes, and one too large is not kept', async () => {
  const sized = (bytes) => new Blob([new Uint8Array(bytes)]);
  let now = 0;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => ++now);
  await writeEntry('a', sized(40), 100);
  await writeEntry('b', sized(40), 100);
  await readEntry('a');
  await writeEntry('c', sized(40), 100);
  await writeEntry('d', sized(101), 100);
  clock.mockRestore();
  expect(await storedKeys()).toEqual(['a', 'c']);
});
