import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { ArrivingBytes } from '../base/arriving-bytes';
import { Task } from '../base/progress';
import { ZipEntry } from '../base/zip/read-zip';
import { writeZip } from '../base/zip/write-zip';
import { caseBytes, stepText } from '../testing/files';
import { openArriving, scanArriving } from './open-arriving';
import { openFiles } from './open-file';
import { packScan } from './pack-scan';
import { Scanner, scanRecords } from './scan-records';

const SAMPLE = new Uint8Array(readFileSync(new URL('../../public/sample.ifc', import.meta.url)));
const turn = () => new Promise((resolve) => setImmediate(resolve));

afterEach(() => vi.restoreAllMocks());

function inPieces(bytes, size, beforeEnd = async () => undefined) {
  return new ArrivingBytes(async (file) => {
    for (let at = 0; at < bytes.length; at += size) {
      file.add(bytes.subarray(at, at + size));
      await turn();
    }
    await beforeEnd();
  });
}

const contentOf = (opened) =>
  opened.map(({ path, file }) => ({
    path,
    text: Buffer.from(file.bytes).toString('latin1'),
    scan: JSON.stringify(packScan(file.scan, file.bytes)),
    encoding: file.encoding,
    warnings: file.warnings,
  }));
const outcome = (opening) => opening.then(contentOf, ({ code, message }) => ({ code, message }));

async function expectSameAsWhole(bytes, pieceBytes = 50_000) {
  const expected = await outcome(openFiles(bytes));
  expect(await outcome(openArriving(inPieces(bytes, pieceBytes), {}, new Task()))).toEqual(expected);
}

async function streamedZip(bytes, options) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, zip64: false, ...options });
  await writer.add('house.ifc', new Uint8ArrayReader(bytes));
  return writer.close();
}

it('scans damaged text in any pieces as it scans the whole', async () => {
  const fragments = fc.constantFrom(
    ...["#1=IFCWALL('a',$,(#2,#3));\n", "#2=IFCLABEL('it's \xe9');", '#3 = IFCX(1.E5,.T.) ;\r\n', 'ENDSEC;'],
    ...['/*', '*/', "'", "''", '(', ')', ',', ';', '#4', '=', '\n', '#5=(IFCA()IFCB());', '#6=(', '#7=IFCY('],
    ...[' '.repeat(700), 'x'.repeat(1100), `#8=IFCZ((${'1.,'.repeat(500)}1.));`],
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(fragments, { maxLength: 80, size: 'max' }),
      fc.integer({ min: 20, max: 900 }),
      async (parts, size) => {
        const bytes = new Uint8Array(Buffer.from(stepText(parts.join('')), 'latin1'));
        const text = inPieces(bytes, size);
        const scan = await scanArriving(text, () => undefined, 1);
        expect(packScan(scan, text.bytes)).toEqual(packScan(scanRecords(bytes), bytes));
      },
    ),
    { numRuns: 400 },
  );
});

it.each(
  readdirSync(new URL('../../fixtures/cases', import.meta.url)).filter((name) => /^(text|syntax).*ifc$/.test(name)),
)('%s opens as it does whole', (name) => expectSameAsWhole(caseBytes(name.slice(0, -4)), 300));

const LONG = new Uint8Array(
  Buffer.concat([SAMPLE, Buffer.from(`/*${Buffer.from(gzipSync(SAMPLE)).toString('hex')}*/`)]),
);
const CONTAINERS = {
  'plain text': () => LONG,
  gzip: () => gzipSync(LONG),
  zip: () =>
    writeZip([
      { path: 'notes.txt', bytes: Buffer.from('Read me first.') },
      { path: 'house.ifc', bytes: LONG },
    ]),
  'zip that was written as a stream': () => streamedZip(LONG, { dataDescriptor: true }),
};

it.each(Object.keys(CONTAINERS))('unpacks and indexes %s before it has ended, and only once', async (kind) => {
  const bytes = await CONTAINERS[kind]();
  const expected = await outcome(openFiles(bytes));
  const [started, read] = [vi.spyOn(Scanner.prototype, 'readStart'), vi.spyOn(ZipEntry.prototype, 'read')];
  const file = inPieces(bytes, 9000, () => vi.waitFor(() => expect(started).toHaveBeenCalled(), 20_000));
  const opened = await openArriving(file, {}, new Task());
  expect(contentOf(opened)).toEqual(expected);
  expect(opened[0].file.index === started.mock.contexts[0].index).toBe(true);
  expect(read).not.toHaveBeenCalled();
});

it('opens or refuses a mutated archive as it does whole', async () => {
  const model = caseBytes('text-utf16-le');
  const archives = [gzipSync(model), await writeZip([{ path: 'a.ifc', bytes: model }]), await streamedZip(model)];
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...archives), fc.nat(), fc.nat(255), fc.boolean(), (sound, at, byte, cuts) => {
      const bytes = new Uint8Array(cuts ? sound.subarray(0, at % sound.length) : sound);
      bytes[at % sound.length] = byte;
      return expectSameAsWhole(bytes, 100);
    }),
    { numRuns: 200 },
  );
});

it('passes on why a download broke off', async () => {
  const file = inPieces(gzipSync(LONG).subarray(0, 100_000), 9000, () => Promise.reject(new Error('Broke off')));
  await expect(openArriving(file, {}, new Task())).rejects.toThrow('Broke off');
});
