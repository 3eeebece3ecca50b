import { unescapeText } from '../decode-text';
import { decodeBytes } from '../../base/encodings';
import type { Warning } from '../../base/errors';
import { charsetOf, spotUtf8, STANDARD_PAGE, type Charset } from './charset';
import type { TextSamples } from './text-samples';

/** UTF-8 that gives only such rare letters is a short Chinese name that is valid by chance. */
const CHANCE_UTF8 = /^[ -~\u0180-\u019f\u01c0-\u0217\u0220-\u02af]*$/;

export interface Detection {
  charset: Charset;
  warnings: Warning[];
}

export function guessWarning(page: string, finding: string): Warning {
  const message = `${finding} It was read as ${page}. If names look wrong, choose another encoding.`;
  return { code: 'encoding', message };
}

function escapedRuns(samples: TextSamples): Uint8Array[] {
  const runs: Uint8Array[] = [];
  for (const sample of samples.escaped.values()) {
    unescapeText(decodeBytes(sample, 'utf-8').replace(/[\r\n]/g, ''), (run) => (runs.push(run), ''));
  }
  return runs;
}

const guesser = () => import('./guess-code-page');

/** Finds how a file's strings are encoded, and says so wherever that departs from the standard. */
export async function detectCharset(samples: TextSamples): Promise<Detection> {
  const utf8 = [...samples.utf8.values()];
  const legacy = [...samples.legacy.values()];
  if (utf8.every((sample) => CHANCE_UTF8.test(decodeBytes(sample, 'utf-8')))) legacy.push(...utf8);
  const runs = escapedRuns(samples);
  const legacyRuns = runs.filter((run) => spotUtf8(run, STANDARD_PAGE) === undefined);

  const raw = legacy.length > 0 ? (await guesser()).guessCodePage(legacy) : 'utf-8';
  // A writer that leaves text in another code page unescaped is not held to the standard in its escapes.
  const guessEscaped = raw === 'utf-8' || raw === STANDARD_PAGE ? 'guessPageOfEscapes' : 'guessCodePage';
  const escaped = legacyRuns.length > 0 ? (await guesser())[guessEscaped](legacyRuns) : STANDARD_PAGE;

  const warnings: Warning[] = [];
  if (raw !== 'utf-8') warnings.push(guessWarning(raw, 'The file has text that is neither escaped nor UTF-8.'));
  const usesControlCodes = legacyRuns.some((run) => run.some((byte) => byte >= 0x80 && byte < 0xa0));
  const page =
    escaped !== STANDARD_PAGE || usesControlCodes ? escaped : runs.length > legacyRuns.length ? 'utf-8' : undefined;
  if (page && page !== raw)
    warnings.push(guessWarning(page, 'The file has escaped text that is not Latin-1, as the standard asks.'));
  return { charset: { raw, escaped, spotsUtf8: true }, warnings };
}

/** The charset for an encoding that the user chose. */
export function chosenCharset(samples: TextSamples, encoding: string): Detection {
  const misfits = [...samples.legacy.values()].some((sample) => decodeBytes(sample, encoding).includes('\uFFFD'));
  const message = `Some text is not valid ${encoding}, and shows as \uFFFD. Choose another encoding.`;
  return { charset: charsetOf(encoding), warnings: misfits ? [{ code: 'encoding', message }] : [] };
}
