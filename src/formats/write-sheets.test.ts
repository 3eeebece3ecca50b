import fc from 'fast-check';
import readXlsxFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { readZip } from '../base/zip/read-zip';
import { writeSheets } from './write-sheets';
import { xlsxCellText } from './xlsx/cell-text';

const sheetOf = (...rows) => ({ name: 'Doors: [all]', headings: ['A', 'B'], rows: rows.map((cells) => ({ cells })) });

test.each([
  ['=1+2', "'=1+2"],
  [' @SUM(A1)', "' @SUM(A1)"],
  ['-A1', "'-A1"],
  ['-2.5', '-2.5'],
  [-0.1 - 0.2, '-0.3'],
  ['30" wide, or\nmore', '"30"" wide, or\nmore"'],
  ['a;b', '"a;b"'],
  [true, 'TRUE'],
  [null, ''],
])('CSV writes %j as %j', async (cell, written) => {
  const { bytes } = await writeSheets([sheetOf([cell, 'Tür'])], 'csv');
  expect(Buffer.from(bytes).toString()).toBe(`\uFEFFA,B\r\n${written},Tür\r\n`);
});

test('xlsx keeps types, and formulas stay text', async () => {
  const sheet = sheetOf(['=1+2', 0.1 + 0.2], ['<b>&門', false]);
  sheet.rows.push({ cells: ['Total', null], bold: true, indent: 1 });
  const [read] = await readXlsxFile(Buffer.from((await writeSheets([sheet], 'xlsx')).bytes));
  expect(read.sheet).toBe('Doors   all');
  expect(read.data).toEqual([
    ['A', 'B'],
    ['=1+2', 0.3],
    ['<b>&門', false],
    ['Total', null],
  ]);
});

test('xlsx keeps control characters, and text that looks like their escapes', async () => {
  const unit = fc.constantFrom(
    '_x0020_',
    '_x005F',
    '_',
    'a',
    '\0',
    '\x1b',
    '\r',
    '\x7f',
    '\x9b',
    '\uFFFD',
    '\uFFFE',
    '\ud800',
    '🏠',
  );
  const texts = [...new Set(fc.sample(fc.string({ unit, minLength: 1 }), { seed: 1, numRuns: 200 }))];
  const entries = await readZip((await writeSheets([sheetOf(...texts.map((text) => [text]))], 'xlsx')).bytes);
  const xml = Buffer.from(await entries.find(({ path }) => path.endsWith('sharedStrings.xml')).read()).toString();
  const unescape = (text) => text.replace(/_x([\dA-F]{4})_/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  expect([...xml.matchAll(/<t\b[^>]*>([^<]*)/g)].map(([, text]) => unescape(text))).toEqual(['A', 'B', ...texts]);
});

test('xlsx says where it cuts long text', async () => {
  const [fitting, long] = ['a'.repeat(32_767), 'a'.repeat(32_768)];
  expect([xlsxCellText(fitting), xlsxCellText(long)]).toEqual([fitting, `${'a'.repeat(32_766)}…`]);
  expect((await writeSheets([sheetOf([fitting, long])], 'xlsx')).warnings).toMatchObject([
    { code: 'text-cut', message: expect.stringContaining('row 2, column 2') },
  ]);
});
