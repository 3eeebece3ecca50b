import fc from 'fast-check';
import { expect, it } from 'vitest';
import { encodeText } from '../testing/encode-text';
import { escapeXml } from './escape-xml';
import { parseXml } from './xml';

it('gives names, namespaces and lines', () => {
  const { children } = parseXml(
    '\n<?xml version="1.0"?>\n<a xmlns:n="urn:n">\n<n:b\n c="1">x<![CDATA[<y>]]></n:b></a>',
  );
  expect(children).toMatchObject([
    { name: 'b', namespace: 'urn:n', attributes: new Map([['c', '1']]), children: [], text: 'x<y>', line: 4 },
  ]);
});

it.each(['utf-8', 'utf-16le', 'utf-16be', 'windows-1251'])('reads %s', (page) => {
  expect(parseXml(encodeText(`<?xml version="1.0" encoding="${page}"?><a>Стена</a>`, page)).text).toBe('Стена');
});

it.each([
  ['<!DOCTYPE a [<!ENTITY e "x">]>\n<a>&e;</a>', { code: 'bad-xml', line: 2 }],
  ['<a>\n\n</b>', { code: 'bad-xml', line: 3 }],
  ['<a>\nR & D\n\n</a>', { code: 'bad-xml', line: 2, message: expect.stringContaining('"&amp;"') }],
  ['<a>\n<b c="?d=1&e=2"/>\n&amp;\n</a>', { code: 'bad-xml', line: 2 }],
  [`<a>${'<b/>'.repeat(600_000)}</a>`, { code: 'too-large' }],
  ['', { code: 'bad-xml' }],
  ['<a>\n\xfc</a>', { code: 'bad-xml', line: 2 }],
  ['<a>'.repeat(600), { code: 'too-deep' }],
])('refuses case %#', (text, error) => {
  expect(() => parseXml(Buffer.from(text, 'latin1'))).toThrow(expect.objectContaining(error));
});

it('reads escaped text back', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'<>&"\'\r\n\t ]ü🏠') }), (text) => {
      const root = parseXml(`<a b='${escapeXml(text)}'>${escapeXml(text)}</a>`);
      expect([root.text, root.attributes.get('b')]).toEqual([text, text]);
    }),
  );
});
