import { decodeBytes } from '../base/encodings';

const tables = new Map<string, Map<string, number[]>>();

function tableOf(page: string): Map<string, number[]> {
  const table = new Map<string, number[]>();
  const learn = (...codes: number[]): boolean => {
    const text = decodeBytes(Uint8Array.from(codes), page);
    const isCharacter = text.length === 1 && text !== '\uFFFD';
    if (isCharacter && !table.has(text)) table.set(text, codes);
    return isCharacter;
  };
  for (let lead = 128; lead < 256; lead++) {
    if (!learn(lead)) for (let trail = 64; trail < 255; trail++) learn(lead, trail);
  }
  return table;
}

/** Text as bytes in any encoding that `TextDecoder` reads. */
export function encodeText(text: string, page = 'utf-8'): Uint8Array {
  if (page === 'utf-8') return new TextEncoder().encode(text);
  if (page === 'utf-16le') return new Uint8Array(Buffer.from(text, 'utf16le'));
  if (page === 'utf-16be') return new Uint8Array(Buffer.from(text, 'utf16le').swap16());
  if (!tables.has(page)) tables.set(page, tableOf(page));
  return Uint8Array.from(
    [...text].flatMap((character) => {
      const codes = character < '\x80' ? [character.charCodeAt(0)] : tables.get(page)!.get(character);
      if (!codes) throw new Error(`${page} has no ${character}`);
      return codes;
    }),
  );
}
