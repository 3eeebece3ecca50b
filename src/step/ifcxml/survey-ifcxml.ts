/** What must be known of an ifcXML file before it can be converted in one pass. */
import { chooseSchema, MAIN_SCHEMAS } from '../../schema/choose-schema';
import { loadSchema } from '../../schema/load-schema';
import type { Schema } from '../../schema/schema';
import { headText } from '../containers/sniff-format';
import { decodeInChunks, markedEncoding } from '../../base/encodings';
import type { Warning } from '../../base/errors';
import { guessWarning } from '../text/detect-charset';
import { xmlEncoding } from '../../base/xml';
import { NUMBERED_ID } from './record-writer';

const ID_OR_CLASS = new RegExp(`["'#]${NUMBERED_ID.source}["']|(?:[<:]|type=["'])(Ifc\\w+)[\\s/>"']`, 'g');
const SAMPLE_WORDS = 2000;
/** Letters and the second bytes of double-byte characters start here. */
const FIRST_WORD_BYTE = 64;

/** The marked, chosen or declared encoding, or else a guess with its warning. */
export async function encodingOf(
  bytes: Uint8Array,
  chosen?: string,
): Promise<{ encoding: string; warnings: Warning[] }> {
  const stated = markedEncoding(bytes) ?? chosen ?? xmlEncoding(bytes);
  if (stated) return { encoding: stated, warnings: [] };
  const { guessCodePage } = await import('../text/guess-code-page');
  const encoding = guessCodePage(nonAsciiWords(bytes));
  return { encoding, warnings: [guessWarning(encoding, 'The file is not UTF-8, and declares no other encoding.')] };
}

function nonAsciiWords(bytes: Uint8Array): Uint8Array[] {
  const words: Uint8Array[] = [];
  for (let at = 0; at < bytes.length && words.length < SAMPLE_WORDS; at++) {
    if (bytes[at] < 128) continue;
    let start = at;
    while (bytes[start - 1] >= FIRST_WORD_BYTE) start--;
    while (bytes[at] >= FIRST_WORD_BYTE) at++;
    words.push(bytes.subarray(start, Math.min(at, start + 200)));
  }
  return words;
}

/** The release named in the namespaces and schema locations, or else the one whose style the root has. */
function declaredSchema(bytes: Uint8Array): string {
  const head = headText(bytes).replace(/<!--[^]*?(?:-->|$)/g, '');
  const addresses = head.match(/(?:xmlns(?::\w+)?|schemaLocation|configuration|express)\s*=\s*["'][^"']*/g) ?? [];
  const path = addresses.join(' ').replace(/(?<=IFC4)[_.](?=\d)/gi, 'X');
  const [, release, candidate] = /(IFC4X\d)(?:[/_](RC\d))?/i.exec(path) ?? /(IFC2X\d?|IFC4)/i.exec(path) ?? [];
  if (release) return candidate ? `${release}_${candidate}` : release;
  return head.includes('iso_10303_28') ? 'IFC2X3' : 'IFC4';
}

/** The largest id of the form `i123`, and the file's schema followed by any that it needs classes from. */
export async function surveyIfcXml(
  bytes: Uint8Array,
  encoding: string,
): Promise<{ largestId: number; schemas: Schema[] }> {
  const schema = await loadSchema(chooseSchema(declaredSchema(bytes)));
  let largestId = 0;
  let hasForeignClass = false;
  let tail = '';
  for (const chunk of decodeInChunks(bytes, encoding)) {
    for (const [, digits, name] of (tail + chunk).matchAll(ID_OR_CLASS)) {
      if (digits) largestId = Math.max(largestId, Number(digits));
      else hasForeignClass ||= !schema.entity(name) && !schema.type(name);
    }
    tail = chunk.slice(-100);
  }
  return { largestId, schemas: [schema, ...(hasForeignClass ? await Promise.all(MAIN_SCHEMAS.map(loadSchema)) : [])] };
}
