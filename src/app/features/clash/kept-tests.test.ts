import 'fake-indexeddb/auto';
import { createStore, set } from 'idb-keyval';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { changeKeptTest, readKeptTest, readKeptTests } from './kept-tests';

const released = new URL('../../../../fixtures/released/clash-tests/version-1.json', import.meta.url);

test('tests that version 1 kept on the device open whole, and those of a later version are left alone', async () => {
  const { tests } = JSON.parse(readFileSync(released, 'utf8'));
  const store = createStore('lintel-clashes', 'tests');
  for (const each of tests) await set(`1 test ${each.name}`, each, store);
  await set('2 test Later', {}, store);
  expect(await readKeptTests()).toEqual(tests.toReversed());
});

test('changes that come together, as from two tabs, all stay', async () => {
  const adding = (note) =>
    changeKeptTest('Both', (kept) => ({ name: 'Both', clashes: [...(kept?.clashes ?? []), { note }] }));
  await Promise.all([adding('one'), adding('two')]);
  expect((await readKeptTest('Both')).clashes).toEqual([{ note: 'one' }, { note: 'two' }]);
});
