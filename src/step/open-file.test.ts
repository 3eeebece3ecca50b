import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { encodeText } from '../testing/encode-text';
import { caseBytes, openCase, openRecords, stepText } from '../testing/files';
import { LintelError } from '../base/errors';
import { lineOf } from './lines';
import { openFile } from './open-file';

const contentOf = (file) =>
  file.entities(file.idsWhere(() => true)).map(({ id, className, values }) => [id, className, values]);
const material = (id) => `#${id}=IFCMATERIAL('M${id}',$,$);`;
const SAMPLE = new TextDecoder().decode(caseBytes('props-complex-bounded-table')).replace("'Wall'", "'Außenwand Süd'");

describe('refusals', () => {
  it.each([
    ['', 'empty-file', 'empty'],
    ['\0\0\0\0\n', 'empty-file', 'zero bytes'],
    ['hello', 'not-ifc', 'ISO-10303-21'],
    ['\n<!DOCTYPE html><html><pre>ISO-10303-21;</pre>', 'html-page', 'direct download link'],
    ['version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1', 'lfs-pointer', 'git lfs pull'],
    ['%PDF-1.7', 'not-ifc', 'PDF'],
    ['{"header":{"id":"a","ifcxVersion":"ifcx_alpha"}}', 'not-ifc', 'IFC5'],
    ['\xef\xbb\xbf{"header":{"version":"ifcx_alpha"},"data":[]}', 'not-ifc', 'IFC5'],
    ['[{"disclaimer":"Draft"},{"def":"class","type":"UsdGeom:Xform"}]', 'not-ifc', 'IFC5'],
    ['{"error":"house.ifcx was not found"}', 'not-ifc', 'JSON'],
    ['AC1032\0', 'not-ifc', 'DWG'],
    ['\xd0\xcf\x11\xe0\xa1\xb1', 'not-ifc', 'Revit'],
    ['<?xml version="1.0"?><ids:ids/>', 'not-ifc', 'IDS'],
    [stepText("#1=PRODUCT('a');", 'AUTOMOTIVE_DESIGN'), 'not-ifc', 'AUTOMOTIVE_DESIGN'],
    [stepText('').slice(0, 90), 'no-records', 'ends before'],
    [stepText(material(1) + "#2=IFCX('a".repeat(200_000)), 'too-damaged', 'damaged'],
  ])('case %# names its cause', async (text, code, cause) => {
    await expect(openFile(Buffer.from(text, 'latin1'))).rejects.toMatchObject({
      code,
      message: expect.stringContaining(cause),
    });
  });
});

describe('damage', () => {
  it.each([
    "#2=IFCMATERIAL('open,$,$);",
    "#2=IFCMATERIAL('a',$,$)",
    "#2=IFCMATERIAL('a',$",
    "#2 IFCMATERIAL('a',$,$);",
    "IFCMATERIAL('a',$,$);",
    '/* never closed',
    '<<<<<<< HEAD',
  ])('in %s costs that record alone', async (damaged) => {
    const file = await openRecords([material(1), damaged, material(3)].join('\n'));
    expect(file.idsOfClass('IfcMaterial')).toEqual([1, 3]);
    expect(file.warnings).toMatchObject([{ code: 'damaged-record', line: 9 }]);
  });

  it('is not what a complex entity instance is called', async () => {
    const complex = (id) => `#${id}=(IFCNAMEDUNIT(*,.LENGTHUNIT.)IFCSIUNIT($,.METRE.));`;
    const file = await openRecords([material(1), complex(2), complex(3), material(4)].join('\n'));
    const warning = (id) => ({ code: 'complex-instance', id, message: expect.stringContaining('complex entity') });
    expect([file.idsOfClass('IfcMaterial'), file.warnings]).toMatchObject([
      [1, 4],
      [warning(2), warning(3)],
    ]);
  });

  it('in one value is reported at once, and the record stays', async () => {
    const file = await openRecords("#1=IFCQUANTITYAREA('A',$,$,1.#INF,'f');");
    expect(file.warnings).toMatchObject([{ code: 'damaged-record', id: 1, line: 8 }]);
    expect(file.valuesOf(1)).toEqual(['A', null, null, null, 'f']);
  });

  it('in the header does not lose the schema', async () => {
    const file = await openFile(encodeText(stepText("#1=IFCMATERIAL('a');", 'IFC2X3').replace('FILE_NAME', '??')));
    expect([file.header.schema, file.warnings.length]).toEqual(['IFC2X3', 1]);
  });

  it('by a repeated id keeps the first record, and floods are capped', async () => {
    const file = await openRecords(material(1) + "\n#1=IFCMATERIAL('again',$,$);".repeat(50));
    expect(file.ofClass('IfcMaterial').map((entity) => entity.text('Name'))).toEqual(['M1']);
    expect(file.warnings).toHaveLength(21);
    expect(file.warnings.at(-1)).toEqual({ code: 'duplicate-id', message: 'And 30 more of this kind.' });
  });

  it('by a cut is reported, also between records', async () => {
    expect((await openCase('syntax-truncated-mid-record')).warnings[0].code).toBe('cut-off');
    const file = await openFile(encodeText(stepText(material(1)).split('ENDSEC;\nEND')[0]));
    expect(file.warnings).toMatchObject([{ code: 'cut-off', line: 8 }]);
  });

  it('of any kind gives a readable file or a refusal of ours', async () => {
    const edit = fc.tuple(
      fc.nat(),
      fc.nat(40),
      fc.oneof(
        fc.uint8Array({ maxLength: 4 }),
        fc.constantFrom(..."'();#=\\", '/*', '\\X2\\', '\\PI\\\\S\\a').map((text) => encodeText(text)),
      ),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { minLength: 1 }), async (edits) => {
        const bytes = [...encodeText(SAMPLE)];
        for (const [at, removed, added] of edits) bytes.splice(at % bytes.length, removed, ...added);
        const outcome = await openFile(Uint8Array.from(bytes))
          .then(contentOf)
          .catch((error) => error);
        expect(Array.isArray(outcome) || outcome instanceof LintelError, outcome.stack).toBe(true);
      }),
      { numRuns: 300 },
    );
  });
});

describe('the same model', () => {
  const encodings = ['utf-8', 'utf-16le', 'utf-16be'].flatMap((page) => [
    [page, ''],
    [page, '\uFEFF'],
  ]);
  it.each([...encodings, ['windows-1252', '']])('reads alike in %s, case %#, with any line end', async (page, mark) => {
    const expected = contentOf(await openFile(encodeText(SAMPLE)));
    for (const lineEnd of ['\n', '\r\n', '\r', '']) {
      const file = await openFile(encodeText(mark + SAMPLE.replaceAll('\n', lineEnd), page));
      expect(contentOf(file)).toEqual(expected);
      expect(file.warnings.filter(({ code }) => code !== 'encoding')).toEqual([]);
    }
  });

  it.each([37, 72, 80])('reads alike when wrapped at column %i, even inside numbers and names', async (width) => {
    const wrapped = SAMPLE.replaceAll('\n', '').replace(new RegExp(`.{${width}}`, 'g'), '$&\r\n');
    const file = await openFile(encodeText(wrapped));
    expect([contentOf(file), file.warnings]).toEqual([contentOf(await openFile(encodeText(SAMPLE))), []]);
  });
});

it('finds records by huge and unordered ids', async () => {
  const ids = [2 ** 53 - 1, 7, 2 ** 32 + 7, 2 ** 31];
  const file = await openRecords(ids.map(material).join('\n'));
  expect(ids.map((id) => file.entity(id).text('Name'))).toEqual(ids.map((id) => `M${id}`));
});

it('reports progress up to the end', async () => {
  const fractions = [];
  await openFile(encodeText(stepText(material(1) + ' '.repeat(2 ** 23) + material(2))), {
    onProgress: (fraction) => fractions.push(fraction),
  });
  expect(fractions).toEqual([expect.closeTo(0.5), expect.closeTo(1), 1]);
});

it('counts lines under every line end, in any order', () => {
  const file = { bytes: encodeText('a\nb\r\nc\r'.repeat(10_000)) };
  expect([69_999, 0, 2, 5, 35_000].map((offset) => lineOf(file, offset))).toEqual([30_000, 1, 2, 3, 15_001]);
});
