import { elementIds, typeOf } from '../../model/elements';
import { perFile } from '../../step/per-file';
import type { StepFile } from '../../step/step-file';

/** Letters that Unicode does not take apart into a plain letter and a mark. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
};
/** How these are written where the keyboard lacks them. */
const DIGRAPHS: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' };
const MOST_SPELLINGS = 8;

const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);

/** In lower case and without accents: Küche gives kuche. */
export function withoutAccents(text: string): string {
  const bare = text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '');
  return bare.replace(/[ßæœøłđðþı]/g, (letter) => PLAIN_LETTERS[letter]);
}

const withDigraphs = (text: string): string =>
  withoutAccents(
    text
      .toLowerCase()
      .normalize()
      .replace(/[äöüøå]/g, (letter) => DIGRAPHS[letter]),
  );

/** The same for "Fire rating", "fire-rating" and "FireRating". */
export const runTogether = (text: string): string => withoutAccents(text).replace(/[\s_-]/g, '');

/** The word itself, and what it would be the plural of. */
export const singularsOf = (word: string): string[] => [
  ...new Set([word, word.replace(/s$/i, ''), word.replace(/(?<=s|x|ch|sh)es$/i, ''), word.replace(/ies$/i, 'y')]),
];

/** The words of all that a bare word is looked for in, in lower case. */
const nameWords = perFile((file) => {
  const words = new Set<string>();
  for (const id of elementIds(file)) {
    const element = file.entity(id)!;
    const names = [element.text('Name'), element.text('LongName'), element.text('Tag'), typeOf(element)?.text('Name')];
    for (const word of names.join(' ').toLowerCase().normalize().split(/\s+/)) words.add(word);
  }
  return { text: [...words].join(' '), accented: [...words].filter((word) => !isAscii(word)) };
});

/** The part of a word that reads as `wanted` once it is simplified. */
function partReading(word: string, wanted: string, simplify: (text: string) => string): string | undefined {
  const at = simplify(word).indexOf(wanted);
  if (at < 0) return undefined;
  let [part, reached] = ['', 0];
  for (const letter of word) {
    const from = reached;
    reached += simplify(letter).length;
    if (reached > at && from < at + wanted.length) part += letter;
  }
  return part;
}

/** How the models' names spell a word, whatever its accents. Empty if no name holds it. */
export function spellingsOf(files: readonly StepFile[], typed: string): string[] {
  const found = new Set<string>();
  for (const { text, accented } of files.map(nameWords)) {
    for (const simplify of [withoutAccents, withDigraphs]) {
      const wanted = simplify(typed);
      const parts = accented.flatMap((word) => partReading(word, wanted, simplify) || []);
      for (const spelling of [typed.toLowerCase(), wanted])
        if (spelling && text.includes(spelling)) found.add(spelling);
      for (const part of parts) found.add(part);
    }
  }
  return [...found].slice(0, MOST_SPELLINGS);
}
