import { expect, test } from 'vitest';
import { directLink, fileNameOf, lfsLink, unusedName } from './links';

test.each([
  [
    'https://github.com/owner/repo/blob/main/models/a%20b.ifc?plain=1#L1',
    'https://raw.githubusercontent.com/owner/repo/main/models/a%20b.ifc',
  ],
  [
    'https://github.com/owner/repo/raw/refs/heads/main/a.ifc',
    'https://raw.githubusercontent.com/owner/repo/refs/heads/main/a.ifc',
  ],
  ['https://www.dropbox.com/s/key/a.ifc?dl=0', 'https://dl.dropboxusercontent.com/s/key/a.ifc'],
  [
    'https://www.dropbox.com/scl/fi/key/a.ifc?rlkey=secret&dl=0',
    'https://dl.dropboxusercontent.com/scl/fi/key/a.ifc?rlkey=secret',
  ],
  [
    'https://github.com.example.com/owner/repo/blob/main/a.ifc',
    'https://github.com.example.com/owner/repo/blob/main/a.ifc',
  ],
  [' https://example.com/a.ifc?signature=a%2Fb ', 'https://example.com/a.ifc?signature=a%2Fb'],
  ['models/a.ifc', 'https://example.com/app/models/a.ifc'],
])('%s is fetched from %s', (link, direct) => {
  expect(directLink(link, 'https://example.com/app/')).toBe(direct);
});

test.each([
  '',
  'a model',
  'file:///a.ifc',
  'data:,ISO-10303-21;',
  'javascript:0',
  'https://user:word@example.com/a.ifc',
])('"%s" is refused', (link) => {
  expect(() => directLink(link)).toThrow(expect.objectContaining({ code: 'bad-link' }));
});

test('only a GitHub file has an LFS link', () => {
  expect(lfsLink('https://raw.githubusercontent.com/owner/repo/main/a.ifc')).toBe(
    'https://media.githubusercontent.com/media/owner/repo/main/a.ifc',
  );
  expect(lfsLink('https://example.com/a.ifc')).toBeUndefined();
});

test('a model is named after its file, and no two alike', () => {
  expect(['/x/a%20b.ifc?c=d', '/100%.ifc', '/'].map((path) => fileNameOf(`https://example.com${path}`))).toEqual([
    'a b.ifc',
    '100%.ifc',
    'example.com',
  ]);
  expect(unusedName('a.ifc', ['a.ifc', 'a (2).ifc'])).toBe('a (3).ifc');
});
