import fc from 'fast-check';
import { deflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readFragment, writeFragment } from './fragment';

const entry = fc.record({
  version: fc.nat(99),
  value: fc.jsonValue().map((value) => JSON.parse(JSON.stringify(value))),
});

test('any view comes back from a link as it was', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(fc.tuple(fc.stringMatching(/^[a-z]{1,8}$/), entry), { selector: ([key]) => key }),
      async (entries) => {
        const link = new URL(`https://example.com/#${await writeFragment(new Map(entries))}`);
        expect(await readFragment(link.hash)).toEqual(new Map(entries));
      },
    ),
  );
});

test('a long view is deflated', async () => {
  const view = new Map([['selection', { version: 1, value: '2zKeuRk0klHqUnIlCIlM3I,'.repeat(500) }]]);
  const fragment = await writeFragment(view);
  expect(fragment).toMatch(/^v=1&z=[\w-]{1,200}$/);
  expect(await readFragment(fragment)).toEqual(view);
});

test('a link of the first release stays readable', async () => {
  const view = await readFragment('#v=1&selection.1=%7B%22a.ifc%22:%220gk$1WnhpZj1xShGDAJ_jl%22%7D');
  expect(view).toEqual(new Map([['selection', { version: 1, value: { 'a.ifc': '0gk$1WnhpZj1xShGDAJ_jl' } }]]));
});

test('another fragment is no view', async () => {
  expect(await readFragment('#top')).toBeUndefined();
});

test.each([
  ['#v=2', /newer/],
  ['#v=1&camera.1=%7B%22pos', /damaged/],
  ['#v=1&z=!!', /damaged/],
])('%s is refused', async (fragment, cause) => {
  await expect(readFragment(fragment)).rejects.toThrow(cause);
});

test('a view that unpacks past the limit is refused', async () => {
  const packed = deflateRawSync(`a.1="${'x'.repeat(33 * 2 ** 20)}"`).toString('base64url');
  await expect(readFragment(`v=1&z=${packed}`)).rejects.toMatchObject({ code: 'bad-view' });
});
