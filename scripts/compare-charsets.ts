// Counts how many single names our guess and chardet's read right, once they are written in a legacy code page.
// The names are the short texts with letters beyond ASCII in the models of a folder.
// Usage: node scripts/run.mjs scripts/compare-charsets.ts FOLDER
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import chardet from 'chardet';
import { decodeBytes } from '../src/base/encodings';
import { readInput } from '../src/node/files';
import { openFile } from '../src/step/open-file';
import { guessCodePage } from '../src/step/text/guess-code-page';
import { encodeText } from '../src/testing/encode-text';

/** The usual page of each script, the most particular script first. */
const PAGES: [letters: RegExp, page: string][] = [
  [/[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Han}]/u, 'shift_jis'],
  [/\p{sc=Cyrillic}/u, 'windows-1251'],
  [/[À-ÿ]/u, 'windows-1252'],
];
const LONGEST_NAME = 80;

async function namesIn(folder: string): Promise<Set<string>> {
  const names = new Set<string>();
  for (const fileName of (await readdir(folder)).filter((name) => name.endsWith('.ifc'))) {
    const file = await openFile(await readInput(join(folder, fileName)));
    for (const className of ['IfcRoot', 'IfcProperty', 'IfcPhysicalQuantity', 'IfcMaterial']) {
      for (const entity of file.ofClass(className)) names.add(entity.text('Name') ?? '');
    }
  }
  return names;
}

/** A name that its page cannot hold is no case. */
function inLegacyPage(name: string): Uint8Array | undefined {
  const [, page] = PAGES.find(([letters]) => letters.test(name)) ?? [];
  try {
    return page && name.length <= LONGEST_NAME ? encodeText(name, page) : undefined;
  } catch {
    return undefined;
  }
}

function readsAs(name: string, bytes: Uint8Array, page: string | null): boolean {
  try {
    return page !== null && decodeBytes(bytes, page.toLowerCase()) === name;
  } catch {
    return false;
  }
}

const counts = { names: 0, ours: 0, chardet: 0 };
for (const name of await namesIn(process.argv[2])) {
  const bytes = inLegacyPage(name);
  if (!bytes) continue;
  counts.names++;
  if (readsAs(name, bytes, guessCodePage([bytes]))) counts.ours++;
  if (readsAs(name, bytes, chardet.detect(bytes))) counts.chardet++;
}
console.log(counts);
