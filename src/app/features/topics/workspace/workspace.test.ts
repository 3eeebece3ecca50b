import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { testTopic } from '../../../../testing/bcf';
import { readWorkspace, writePatch } from './device-store';
import { emptyWorkspace, patchBetween, patched } from './workspace';

const [a, b, c, d] = ['A', 'B', 'C', 'D'].map((title) => testTopic(title));
const holding = (...topics) => ({ ...emptyWorkspace(), topics });

test('undoing a deletion puts the topic back in its place, and leaves what another tab did', () => {
  const back = patchBetween(holding(a, c), holding(a, b, c));
  const closed = { ...c, status: 'Closed' };
  expect(patched([a, closed, d], back).topics).toEqual([a, b, closed, d]);
});

test('the device keeps the topics of two tabs that did not know of each other', async () => {
  await writePatch(patchBetween(holding(), holding(c, a, b)));
  await writePatch(patchBetween(holding(c, a, b), holding(c, a, b, d)));
  await writePatch(patchBetween(holding(c, a, b), holding(c, a)));
  expect((await readWorkspace()).topics).toEqual([c, a, d]);
});
