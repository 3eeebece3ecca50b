import { gzipSync } from 'node:zlib';
import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { gunzip } from './gunzip';
import { readZip } from './read-zip';
import { UnpackBudget } from './unpack-budget';
import { assembleZip, compressFile, writeZip } from './write-zip';

const text = (value) => new TextEncoder().encode(value);
const FILES = [
  { path: 'a/Straße 木.txt', bytes: text('short') },
  { path: 'long.txt', bytes: text(Array.from({ length: 30_000 }, (_, n) => n).join()) },
  { path: 'image.png', bytes: text('stored'), store: true },
  { path: 'empty', bytes: text('') },
];
const asText = (files) => files.map(({ path, bytes }) => [path, Buffer.from(bytes).toString()]);
const contentOf = async (zip) =>
  asText(await Promise.all(readZip(zip).map(async (entry) => ({ path: entry.path, bytes: await entry.read() }))));

it('writes a zip that it and another reader read back', async () => {
  const zip = await writeZip(FILES);
  expect(await contentOf(zip)).toEqual(asText(FILES));
  const read = [];
  for (const entry of await new ZipReader(new Uint8ArrayReader(zip), { useWebWorkers: false }).getEntries())
    read.push({ path: entry.filename, bytes: await entry.getData(new Uint8ArrayWriter(), { checkCrc32: true }) });
  expect(asText(read)).toEqual(asText(FILES));
});

it.each([{}, { zip64: true }, { dataDescriptor: false }, { level: 0 }])(
  'reads a zip written with %o',
  async (options) => {
    const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, ...options });
    await writer.add('a/', undefined, { directory: true });
    for (const { path, bytes } of FILES) await writer.add(path, new Uint8ArrayReader(bytes));
    const padded = Buffer.concat([await writer.close(text('A comment')), new Uint8Array(100)]);
    expect(await contentOf(padded)).toEqual(asText(FILES));
  },
);

it('reads a name in the old code page', async () => {
  const zip = Buffer.from(await writeZip([{ path: 'T_r', bytes: text('') }]));
  zip[zip.lastIndexOf('T_r') + 1] = 0x81;
  expect(readZip(zip)[0].path).toBe('Tür');
});

it('reads the start of an entry that is too large to read whole', async () => {
  const [entry] = readZip(await writeZip([{ path: 'zeros', bytes: new Uint8Array(2 ** 26 + 1) }]));
  expect(await entry.readStart(10)).toEqual(new Uint8Array(10));
  await expect(entry.read()).rejects.toMatchObject({ code: 'too-large' });
});

it.each([0, 1, 2])('refuses an entry with a wrong size or checksum, case %i', async (position) => {
  const file = await compressFile(FILES[position]);
  for (const wrong of [{ size: file.size - 1 }, { size: file.size + 1 }, { crc: file.crc ^ 1 }])
    await expect(contentOf(assembleZip([{ ...file, ...wrong }]))).rejects.toMatchObject({ code: 'damaged-archive' });
});

it('takes as many entries as the limit, and no more', async () => {
  const file = await compressFile(FILES[0]);
  expect(readZip(assembleZip(Array(50_000).fill(file)))).toHaveLength(50_000);
  expect(() => assembleZip(Array(50_001).fill(file))).toThrow('50000 entries');
});

it('reads several gzip members and padding where the platform refuses them, as browsers do', async () => {
  vi.stubGlobal('DecompressionStream', undefined);
  const read = async (bytes) => Buffer.from(await gunzip(bytes, new UnpackBudget(0)));
  const members = fc.array(fc.tuple(fc.nat(70_000), fc.nat(9)), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(members, fc.nat(40), async (sizes, padding) => {
      const parts = sizes.map(([size]) => FILES[1].bytes.subarray(0, size));
      const gzip = Buffer.concat(parts.map((part, at) => gzipSync(part, { level: sizes[at][1] })));
      expect((await read(Buffer.concat([gzip, new Uint8Array(padding)]))).equals(Buffer.concat(parts))).toBe(true);
    }),
    { numRuns: 60 },
  );
  const member = gzipSync('some text');
  const damaged = Buffer.from(member).fill(1, member.length - 8, member.length - 7);
  for (const parts of [
    [damaged, member],
    [member, damaged],
    [member, member.subarray(0, 15)],
    [member, text('junk')],
  ])
    await expect(read(Buffer.concat(parts))).rejects.toMatchObject({ code: 'damaged-archive' });
  vi.unstubAllGlobals();
});
