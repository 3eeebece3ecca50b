import { gzipSync } from 'node:zlib';
import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { encodeText } from '../../testing/encode-text';
import { stepText } from '../../testing/files';
import { LintelError } from '../../base/errors';
import { openFile, openFiles } from '../open-file';

const model = (name) => encodeText(stepText(`#1=IFCMATERIAL('${name}',$,$);`));
const nameIn = (file) => file.entity(1).text('Name');
const PNG = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 1);
const CENTRAL_HEADER = Buffer.from('PK\x01\x02', 'latin1');

async function zip(entries, options = {}) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, ...options });
  for (const [path, bytes] of Object.entries(entries)) await writer.add(path, new Uint8ArrayReader(bytes));
  return Buffer.from(await writer.close());
}

function withMethod(bytes, method) {
  bytes[8] = bytes[bytes.indexOf(CENTRAL_HEADER) + 10] = method;
  return bytes;
}

it('opens every model of a zip by content, with its images', async () => {
  const bytes = await zip({
    '__MACOSX/a/._a.ifc': encodeText('junk'),
    'a/a.ifc': model('A'),
    'a/maps/brick.png': PNG,
    'notes.txt': new Uint8Array(200_000).fill(65),
    'b.dat': gzipSync(model('B')),
    'c.zip': await zip({ 'c.ifc': model('C') }),
  });
  const opened = await openFiles(bytes);
  expect(opened.map(({ path, file }) => [path, nameIn(file), [...file.resources.keys()], file.warnings])).toEqual([
    ['a/a.ifc', 'A', ['maps/brick.png'], []],
    ['b.dat', 'B', ['a/maps/brick.png'], []],
    ['c.zip/c.ifc', 'C', ['../a/maps/brick.png'], []],
  ]);
  expect((await openFile(bytes)).warnings).toMatchObject([
    { code: 'several-models', message: expect.stringContaining('b.dat') },
  ]);
});

it('names a model that cannot be opened, and opens the others', async () => {
  const file = await openFile(await zip({ 'bad.ifc': encodeText('<html>'), 'good.ifc': model('A') }));
  expect(file.warnings).toMatchObject([{ code: 'skipped-entry', message: expect.stringContaining('bad.ifc') }]);
});

it('reads Deflate64', async () => {
  // With no match of 258 bytes, a Deflate stream is valid Deflate64 too.
  expect(nameIn(await openFile(withMethod(await zip({ 'a.ifc': model('A') }), 9)))).toBe('A');
});

it.each([
  ['no-model', () => zip({ 'a.txt': encodeText('hello') })],
  ['no-model', () => zip({})],
  ['encrypted-archive', () => zip({ 'a.ifc': model('A') }, { password: 'secret' })],
  ['unsupported-archive', async () => withMethod(await zip({ 'a.ifc': model('A') }), 14)],
  ['damaged-archive', async () => (await zip({ 'a.ifc': model('A') })).subarray(0, 150)],
  ['damaged-archive', async () => (await zip({ 'a.ifc': model('A') }, { level: 0 })).fill(65, 200, 201)],
  ['damaged-archive', () => gzipSync(model('A')).subarray(0, 100)],
  ['not-ifc', () => gzipSync('hello')],
  ['too-deep', () => gzipSync(gzipSync(gzipSync(gzipSync(model('A')))))],
  ['too-large', () => gzipSync(new Uint8Array(2 ** 26 + 1))],
  ['too-large', () => zip({ 'a.ifc': new Uint8Array(2 ** 26 + 1) })],
])('refuses with %s, case %#', async (code, make) => {
  await expect(openFile(await make())).rejects.toMatchObject({ code });
});

it('opens a mutated archive rightly or refuses it', async () => {
  const archives = [await zip({ 'a.ifc': model('A') }), gzipSync(model('A'))];
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...archives),
      fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 }),
      async (archive, edits) => {
        const bytes = Uint8Array.from(archive);
        for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
        const outcome = await openFile(bytes).then(nameIn, (error) => error);
        expect(outcome === 'A' || outcome instanceof LintelError, outcome.stack).toBe(true);
      },
    ),
    { numRuns: 300 },
  );
});
