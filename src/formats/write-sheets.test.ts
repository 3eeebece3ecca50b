import readXlsxFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { writeSheets } from './write-sheets';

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
  const bytes = await writeSheets([sheetOf([cell, 'Tür'])], 'csv');
  expect(Buffer.from(bytes).toString()).toBe(`\uFEFFA,B\r\n${written},Tür\r\n`);
});

test('xlsx keeps types, and formulas stay text', async () => {
  const sheet = sheetOf(['=1+2', 0.1 + 0.2], ['<b>&\u0001門', false]);
  sheet.rows.push({ cells: ['Total', null], bold: true, indent: 1 });
  const [read] = await readXlsxFile(Buffer.from(await writeSheets([sheet], 'xlsx')));
  expect(read.sheet).toBe('Doors   all');
  expect(read.data).toEqual([
    ['A', 'B'],
    ['=1+2', 0.3],
    ['<b>&門', false],
    ['Total', null],
  ]);
});
