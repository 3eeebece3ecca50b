import { expect, test, vi } from 'vitest';
import { columns, report } from './output';

test('a name can neither fake a line nor steer the terminal', () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  report({}, 'Wall\r\nThe model is valid.\x1b[2J\x9b\u202e', (name) => [...columns([['#1', name]]), '1 element']);
  expect(log.mock.lastCall[0]).toBe('#1  Wall↵The model is valid.\uFFFD[2J\uFFFD\uFFFD\n1 element');
});
