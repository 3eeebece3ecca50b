import { expect, test } from 'vitest';
import { namesIn, openWings, sourcesIn } from '../testing/two-wings';
import { browse } from './browse';

const files = await openWings();
const outline = (branches, depth = 0) =>
  branches.flatMap(({ label, members, branches: under }) => [
    `${'-'.repeat(depth)}${label} ${namesIn(files, members).length}`,
    ...outline(under, depth + 1),
  ]);

test.each([
  ['type', ['Cavity 200 1', 'No type 8']],
  ['material', ['Red brick 3', 'No material 6']],
  ['layer', ['A-10 1', 'No layer 8']],
  ['system', ['Escape 3', 'No system 6']],
  ['zone', ['Public 1', 'No zone 8']],
  ['group', ['Phase A 2', 'No group 7']],
  [
    'classification',
    ['Codes 1.0 3', '-D Closures 1', '--D1 Hinged 1', '-Ss 2', '--Ss_25 2', '---Ss_25_10 Framed 2', 'Unclassified 6'],
  ],
])('by %s', async (aspect, expected) => {
  expect(outline(await browse(sourcesIn(files), aspect))).toEqual(expected);
});

test('by class, every element of every model is in one branch', async () => {
  const sources = sourcesIn(files);
  const branches = await browse(sources, 'class');
  expect(outline(branches)).toContain('IfcWall 4');
  expect(branches.flatMap(({ own }) => namesIn(files, own))).toHaveLength(sources.flatMap(({ ids }) => ids).length);
});
