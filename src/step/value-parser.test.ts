import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadSchema } from '../schema/load-schema';
import { encodeText } from '../testing/encode-text';
import { scanRecords } from './scan-records';
import { parseArguments } from './value-parser';
import { Binary, DERIVED, Enum, Numeral, Ref, Typed } from './values';
import { writeRecord } from './write-values';

const parse = (values, exact = false) => parseArguments(encodeText(`#1=IFCX(${values});`), 0, 'utf-8', exact);

describe('text', () => {
  it.each([
    [String.raw`\X2\00FC00e4\X0\ \x2\5899\x0\.`, 'üä 墙.'],
    [String.raw`\X4\00020BB7\X0\\X2\D83CDFE0\X0\.`, '𠮷🏠.'],
    [String.raw`\X\E7\x\e7\S\D\s\|`, 'ççÄü'],
    [String.raw`\PE\\S\A\PB\\S\3\PA\\S\3`, 'Сł³'],
    [String.raw`\S\', \S\''x`, '§, §x'],
    [String.raw`D:\\X2\\a\\`, 'D:\\X2\\a\\'],
    ...String.raw`D:\pa\b.dwg D:\PA\b.dwg D:\N\b D:\a\F\b.dwg c:\n\f\s\x\41 D:\S\plan.dwg D:\X\20\a D:\X2\ D:\a\X2\2024`
      .split(' ')
      .map((path) => [path, path]),
    [String.raw`\\server\pb\a.dwg`, String.raw`\\server\pb\a.dwg`],
    [String.raw`C:\Pl\X\E4ne\N\T\S\|r\\X2\5899\X0\.dwg`, String.raw`C:\Pläne\N\Tür\墙.dwg`],
    ...String.raw`C:\Projects\S\Plan.dwg C:\Projects\X\12.dwg C:\Projects\X\2024\a`
      .split(' ')
      .map((path) => [path, path]),
    [String.raw`A:\S\X20`, 'A:Ø20'],
    [String.raw`C:\temp\x`, 'C:\\temp\\x'],
    [String.raw`1\X2\FEFF968E00\X0\.`, '1階.'],
    [String.raw`1\X2\FEFF968EFEFF6BB5\X0\.`, '1階段.'],
    ["Owner's (8') door", "Owner's (8') door"],
    ["a''); /* #2=IFCX(", "a'); /* #2=IFCX("],
    ['S\\X2\\00\r\nFC\\X0\\d', 'Süd'],
  ])('%s is read', (written, text) => expect(parse(`'${written}',1`)).toEqual({ values: [text, 1] }));

  it('shows its lapses to an exact parse', () => {
    expect(parse(String.raw`'it's','a\b'`, true).lapses).toEqual([
      expect.stringMatching(/apostrophe/),
      expect.stringMatching(/backslash/),
    ]);
    expect(parse(String.raw`'it''s \\ \X2\00FC\X0\ \S\'1'`, true).lapses).toBeUndefined();
  });
});

describe('values', () => {
  it('may be spelled oddly', () => {
    expect(parse('+1.,.5,-.5,1e3,1.E-005,2.5D+1,007 , *,(1,2,)').values).toEqual([
      1,
      0.5,
      -0.5,
      1000,
      1e-5,
      25,
      7,
      null,
      [1, 2],
    ]);
  });

  it('keep their spelling and place in an exact parse', () => {
    expect(parse('1., *', true)).toEqual({
      values: [new Numeral(1, '1.'), DERIVED],
      spans: [
        [8, 10],
        [12, 13],
      ],
    });
  });

  it.each(['1.#INF', '-nan(ind)', 'NaN', '1.2.3', '1E999', '.OPEN', '', '(1.,-1.#IND)'])(
    'lose only the attribute that holds "%s"',
    (bad) => {
      expect(parse(`'a',${bad},#2`)).toMatchObject({ values: ['a', null, new Ref(2)], fault: expect.any(String) });
      expect(parse(`'a',${bad},#2`, true)).toMatchObject({ values: ['a'], fault: expect.any(String) });
    },
  );

  it('stop where their places are in doubt', () => {
    expect(parse('#1 #2,#3')).toMatchObject({ values: [new Ref(1)], fault: expect.stringContaining('comma') });
    expect(parse('('.repeat(100_000)).fault).toContain('nested');
  });

  it('read back as they were written, under any encoding', async () => {
    const schema = await loadSchema('IFC4');
    const tricky = fc.string({ unit: fc.constantFrom(...String.raw`\\''XSPAN240E,); #=/*ü`) });
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 6 },
        fc.constant(null),
        fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
        fc.string({ unit: 'binary' }),
        tricky,
        fc.maxSafeNat().map((id) => new Ref(id)),
        fc.constantFrom(new Enum('T'), new Enum('A_1'), new Binary('0FF')),
        tricky.map((text) => new Typed('IFCLABEL', text)),
        fc.array(tie('value'), { maxLength: 4 }),
      ),
    }));
    fc.assert(
      fc.property(fc.array(value), fc.constantFrom('utf-8', 'shift_jis', 'gbk', 'windows-1251'), (values, encoding) => {
        const bytes = encodeText(writeRecord(1, 'IfcX', values, schema));
        expect(parseArguments(bytes, 0, encoding)).toEqual({ values });
        expect(parseArguments(bytes, 0, encoding, true).lapses).toBeUndefined();
        const { index } = scanRecords(bytes);
        expect([index.ends[0], index.valueCounts[0]]).toEqual([bytes.length, values.length]);
      }),
      { numRuns: 1500 },
    );
  });

  it('are never passed by the scan when the parser cannot read them', () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(..."(),,.#$'E-19A ") }), (text) => {
        const { index, valueFaults } = scanRecords(encodeText(`#1=IFCX(${text});`));
        if (index.count === 0) return;
        const { values, fault } = parse(text);
        expect(valueFaults.length).toBe(fault ? 1 : 0);
        if (!fault) expect(index.valueCounts[0]).toBe(values.length);
      }),
      { numRuns: 5000 },
    );
  });
});
