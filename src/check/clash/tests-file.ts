import { z } from 'zod';
import { LintelError } from '../../base/errors';
import { CLASH_KINDS, CLASH_MARKS, type ClashTest } from './clash';

const FORMAT = 'lintel-clash-tests';
const VERSION = 1;
/** About 200,000 clashes. */
export const MAX_CLASH_TESTS_BYTES = 100 * 2 ** 20;

const text = z.string().nullable().default(null);
const element = z.object({ guid: text, class: z.string(), name: text, file: text, storey: text });
const keptClash = z.object({
  a: element,
  b: element,
  kind: z.enum(CLASH_KINDS),
  distance: z.number(),
  point: z.tuple([z.number(), z.number(), z.number()]),
  mark: z.enum(CLASH_MARKS).optional(),
  note: z.string().optional(),
});
// Strict, since a misspelt field that was dropped in silence would test something else.
const test = z.strictObject({
  name: z.string().min(1),
  a: z.string().optional(),
  b: z.string().optional(),
  tolerance: z.number().min(0).optional(),
  clearance: z.number().min(0).optional(),
  acrossModels: z.boolean().optional(),
  kinds: z.array(z.enum(CLASH_KINDS)).min(1).optional(),
  clashes: z.array(keptClash).optional(),
});
const header = z.object({ format: z.literal(FORMAT), version: z.int().min(1) });

const refused = (cause: string): LintelError => new LintelError('bad-clash-tests', cause);

export function checkClashTestsSize(bytes: number): void {
  if (bytes <= MAX_CLASH_TESTS_BYTES) return;
  throw new LintelError('too-large', `A file of clash tests may have ${MAX_CLASH_TESTS_BYTES / 2 ** 20} MB at most.`);
}

function parseJson(content: Uint8Array | string): unknown {
  checkClashTestsSize(content.length);
  try {
    return JSON.parse((typeof content === 'string' ? content : decodeWithMark(content)).replace(/^\uFEFF/, ''));
  } catch (error) {
    throw refused(`The clash tests are not JSON, or are cut off: ${(error as Error).message}.`);
  }
}

/** Windows tools write UTF-16 with a byte order mark. */
function decodeWithMark(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

export function readClashTests(content: Uint8Array | string): ClashTest[] {
  const json = parseJson(content);
  const version = header.safeParse(json).data?.version;
  if (!version) throw refused(`The file holds no clash tests: its "format" must be "${FORMAT}", with a "version".`);
  if (version > VERSION) throw refused(`The clash tests are of version ${version}, from a newer release of Lintel.`);
  const { data, error } = z.object({ tests: z.array(test).min(1) }).safeParse(json);
  if (error) {
    const [{ path, message }] = error.issues;
    throw refused(`The clash tests have a fault at ${path.join('.')}: ${message}.`);
  }
  const names = data.tests.map(({ name }) => name);
  if (new Set(names).size < names.length) throw refused('Two clash tests have the same name.');
  return data.tests;
}

/** A clash takes one line, so that a file under version control shows what changed. */
export function writeClashTests(tests: readonly ClashTest[]): string {
  const lines = tests.map(({ clashes, ...rules }) => {
    const head = JSON.stringify(rules);
    if (!clashes) return `  ${head}`;
    return `  ${head.slice(0, -1)},"clashes":[${clashes.map((clash) => `\n    ${JSON.stringify(clash)}`).join(',')}]}`;
  });
  return `{"format":"${FORMAT}","version":${VERSION},"tests":[\n${lines.join(',\n')}\n]}\n`;
}
