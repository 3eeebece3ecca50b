import fc from 'fast-check';
import { Euler, Matrix4 } from 'three';
import { expect, test } from 'vitest';
import { findElements } from '../../query/run-query';
import { openFile } from '../../step/open-file';
import { openRecords } from '../../testing/files';
import { smallFlat } from '../../testing/small-flat';
import { measureShape } from './measure-shape';
import { feetAndInches, measureLineOf, measureText } from './measure-text';
import { sizeSection } from './sizes';
import { SelectionTotals } from './totals';

const file = await openFile(await smallFlat());
const named = (text) => findElements(file, `"${text}"`)[0];

const FACES = [
  [0, 2, 3, 1],
  [4, 5, 7, 6],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 4, 6, 2],
  [1, 3, 7, 5],
];
const CUBE = {
  kind: 'triangles',
  positions: Float32Array.from(
    [0, 1, 2, 3, 4, 5, 6, 7].flatMap((corner) => [corner & 1, (corner >> 1) & 1, corner >> 2]),
  ),
  indices: Uint32Array.from(FACES.flatMap(([a, b, c, d]) => [a, b, c, a, c, d])),
};
const SHEET = { ...CUBE, indices: CUBE.indices.slice(0, 6) };

function placed(size, turn = [0, 0, 0], shape = CUBE) {
  const matrix = new Matrix4().makeRotationFromEuler(new Euler(...turn)).multiply(new Matrix4().makeScale(...size));
  return { shape, matrix: matrix.setPosition(100, -40, 7).elements };
}

const lines = ({ rows }) =>
  rows.map((row) => [row.name, measureLineOf(row), row.origin, row.note].filter(Boolean).join(' | '));
const sizes = (name, ...parts) => lines(sizeSection(named(name), measureShape(parts), 'file'));

test('a size is measured only where the file does not state it', () => {
  expect(sizes('138157', placed([4.9, 0.3, 2.5], [0, 0, 0.7]))).toEqual([
    'Length | 5 m | stated',
    'Thickness | 0.3 m | measured',
    'Height | 2.5 m | measured',
    'Side area | 12.25 m² | measured',
    expect.stringMatching(/^Volume \| 3\.6[78] m³ \| measured$/),
  ]);
});

test('a stated size that is far from the shape comes with the measured one, also in a total', () => {
  const wall = placed([2, 0.3, 2.5]);
  expect(sizes('138157', wall)[0]).toBe('Length | 5 m | stated | But measured: 2 m');
  const totals = new SelectionTotals();
  totals.add(named('138157'), measureShape([wall]), new Set());
  expect(lines(totals.section('file'))[0]).toBe('Length | 5 m | stated | But measured: 2 m');
});

test('a stated size with no unit gives way to the measured one', async () => {
  const unitless = await openRecords(`#1=IFCCOLUMN('0000000000000000000001',$,'Post',$,$,$,$,$,$);
    #2=IFCQUANTITYVOLUME('NetVolume',$,$,120000000.,$);
    #3=IFCELEMENTQUANTITY('0000000000000000000003',$,'Qto',$,$,(#2));
    #4=IFCRELDEFINESBYPROPERTIES('0000000000000000000004',$,$,$,(#1),#3);`);
  const volumeRow = (shape) => lines(sizeSection(unitless.entity(1), shape, 'file')).at(-1);
  expect(volumeRow(measureShape([placed([0.2, 0.2, 3])]))).toBe('Volume | 0.12 m³ | measured');
  expect(volumeRow(undefined)).toBe('Net volume | 120000000 | stated');
});

test('a room gives its floor, and not its whole surface', () => {
  expect(sizes('Küche', placed([5, 4, 2.5]))).toEqual([
    'Floor area | 20 m² | measured',
    'Height | 2.5 m | measured',
    'Volume | 50 m³ | measured',
  ]);
});

test('a bent wall has no one length or thickness', () => {
  expect(sizes('138237', placed([4, 0.2, 2]), placed([0.2, -3, 2]))).toEqual([
    'Overall size | 4 × 3.2 × 2 m | measured',
    'Volume | 2.8 m³ | measured',
  ]);
});

test('a shape that encloses nothing has no volume, and totals say that it is left out', () => {
  const sheet = placed([2, 1, 1], [0, 0, 0], SHEET);
  expect(sizes('Canopy', sheet).at(-1)).toBe('Volume | The shape encloses nothing');
  const totals = new SelectionTotals();
  totals.add(named('Canopy'), measureShape([sheet]), new Set());
  expect(lines(totals.section('file'))).toEqual(['Volume | 1 of 1 left out: 1 shape encloses nothing']);
  totals.add(named('Deck'), measureShape([placed([5, 4, 0.2])]), new Set());
  expect(lines(totals.section('file'))).toEqual([
    'Area | 20 m² | measured | 1 of 2 left out: not measurable',
    'Volume | 4 m³ | measured | 1 of 2 left out: 1 shape encloses nothing',
  ]);
});

test('a bar keeps its length however it is turned', () => {
  const angle = fc.double({ min: -3, max: 3, noNaN: true });
  fc.assert(
    fc.property(fc.tuple(angle, angle, angle), (turn) => {
      const { extents, volume } = measureShape([placed([6, 0.2, 0.4], turn)]);
      expect(extents.toSorted((a, b) => a - b)).toEqual([0.2, 0.4, 6].map((side) => expect.closeTo(side, 3)));
      expect(volume).toBeCloseTo(0.48, 4);
    }),
    { seed: 15, numRuns: 300 },
  );
});

test.each([
  [7.0208, '7′ 0 1/4″'],
  [0.5, '6″'],
  [0.9999, '1′ 0″'],
  [-1.25, '-1′ 3″'],
])('%d feet read %s', (feet, text) => expect(feetAndInches(feet)).toBe(text));

test('a converted value keeps the stored one', () => {
  const measure = { value: 304.8, dataType: 'IfcLengthMeasure', unit: { symbol: 'mm', scale: 0.001, offset: 0 } };
  expect(measureText(measure, 'imperial')).toEqual({ text: '1′ 0″', stored: '304.8 mm' });
  expect(measureText(measure, 'file')).toEqual({ text: '304.8', unit: 'mm' });
});
