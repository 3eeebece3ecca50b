import fc from 'fast-check';
import { expect, test } from 'vitest';
import { box } from '../../author/shapes';
import { buildModel } from '../../testing/build-model';
import { namesIn, openWings, sourcesIn } from '../../testing/two-wings';
import { buildLegend } from './build-legend';
import { CATEGORY_COLORS, OTHER_COLOR, RAMP_COLORS } from './palette';

const files = await openWings();
const listed = ({ entries }) => entries.map(({ key, members }) => [key, ...namesIn(files, members).sort()]);

async function legendOf(values, scale?) {
  const file = await buildModel((model, { storey }) => {
    const body = model.representation(box([1, 1, 1]));
    for (const Value of values) model.product('IfcWall', { in: storey, body, properties: { Set: { Value } } });
  });
  return buildLegend(sourcesIn([file]), 'Value', scale);
}

test('text gives categories across models, and those with no value come last with no colour', async () => {
  const legend = await buildLegend(sourcesIn(files), 'FireRating');
  expect(listed(legend)).toEqual([
    ['EI30', 'Annex', 'Front', 'Leaf 36" (left)'],
    ['EI60', '=1+2'],
    ['', 'Gable', 'Hall', 'Run 1', 'Run 2'],
  ]);
  expect(legend.entries.map(({ color }) => color)).toEqual([CATEGORY_COLORS[0], CATEGORY_COLORS[1], undefined]);
});

test('a ramp puts the numbers of all models in one unit', async () => {
  const legend = await buildLegend(sourcesIn(files, 'IfcWall'), 'Width');
  expect(legend).toMatchObject({ scale: 'ramp', column: { convertedFrom: ['mm'] } });
  expect(listed(legend)).toEqual([
    ['0.1 m', 'Gable'],
    ['0.2 m', 'Front'],
    ['0.25 m', 'Annex'],
    ['0.3 m', '=1+2'],
  ]);
});

test('the parts of a stair take its value', async () => {
  expect(listed(await buildLegend(sourcesIn(files), 'Reference'))[0]).toEqual(['S1', 'Run 1', 'Run 2']);
});

test('text among numbers is listed apart from the ramp', async () => {
  const { entries } = await legendOf([1, 'n/a', 5]);
  expect(entries.map(({ key, color }) => [key, color])).toEqual([
    ['1', RAMP_COLORS[0]],
    ['5', RAMP_COLORS.at(-1)],
    ['n/a', OTHER_COLOR],
  ]);
});

test('past the palette, the commonest values keep a colour and no value is lost', async () => {
  const { entries } = await legendOf([...'abcdefghijklzz']);
  expect(entries).toHaveLength(13);
  expect(entries.filter(({ color }) => color === OTHER_COLOR).map(({ key }) => key)).toEqual(['j', 'k', 'l']);
});

test('the steps of a ramp rise, never overlap, and count just the values inside them', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.integer({ min: -9, max: 30 }), { minLength: 1, maxLength: 40, size: 'max' }),
      async (values) => {
        const { entries } = await legendOf(values);
        expect(new Set(entries.map(({ color }) => color)).size).toBe(
          Math.min(RAMP_COLORS.length, new Set(values).size),
        );
        const inside = entries.map(({ from, to = from }) =>
          values.filter((one) => one >= from.value && one <= to.value),
        );
        expect(entries.map(({ count }) => count)).toEqual(inside.map(({ length }) => length));
        const rising = (some) => some.toSorted((a, b) => a - b);
        expect(inside.flatMap(rising)).toEqual(rising(values));
      },
    ),
    { numRuns: 40 },
  );
});
