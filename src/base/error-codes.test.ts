import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ERROR_CODES } from './error-codes';

test('the manual lists each error code once', () => {
  const [errors] = readFileSync(new URL('../../docs/errors.md', import.meta.url), 'utf8').split('## Warnings');
  const listed = [...errors.matchAll(/^\| `([a-z-]+)`/gm)].map(([, code]) => code);
  expect(listed.sort()).toEqual(ERROR_CODES.toSorted());
});
