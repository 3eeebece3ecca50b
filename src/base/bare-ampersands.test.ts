import fc from 'fast-check';
import { expect, test } from 'vitest';
import { escapingBareAmpersands } from './bare-ampersands';

const KEPT = ['<a b="c">', 'text\n', '&amp;', '&#10;', '&#xE4;', '<![CDATA[ & <!-- ]]>', '<!-- & -->', '<?p & ?>'];
const BARE = ['R & D', '&& ', '?a=1&b=2;', '&; '];

test('only bare ampersands are escaped, wherever the chunks end', () => {
  const parts = fc.array(fc.constantFrom(...KEPT, ...BARE), { maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(parts, fc.integer({ min: 1, max: 90 }), (pieces, size) => {
      const chunks = pieces.join('').match(new RegExp(`.{1,${size}}`, 'gs')) ?? [];
      const expected = pieces.map((piece) => (BARE.includes(piece) ? piece.replaceAll('&', '&amp;') : piece));
      expect([...escapingBareAmpersands(chunks, () => {})].join('')).toBe(expected.join(''));
    }),
  );
});
