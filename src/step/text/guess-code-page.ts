/**
 * Tells a legacy code page from a few short names. Each reading is given a cost, roughly the bits needed to spell it
 * in its language, and the cheapest wins. General detectors count letter triples and need whole sentences.
 */
import { decodeBytes } from '../../base/encodings';
import { byteText } from '../lexical';
import { STANDARD_PAGE } from './charset';
import { ALPHABETIC_PAGES, IDEOGRAPHIC_PAGES, type AlphabeticPage, type IdeographicPage } from './languages';

const MOST_WORDS = 400;
const NON_ASCII = /[\x80-\uffff]/g;
const IMPOSSIBLE = /[\x80-\x9f\ue000-\uf8ff\uFFFD]/;
const SYMBOLS = '°¹²³±×÷Øø§µ·–—‘’“”„«»€£®©™…½¼¾№ºª´•\xa0';
/** Signs in the places where drawings use them: m², 90°, °C, Ø20, 1½, nº. */
const USUAL_SIGNS =
  /(?<=(?<!\p{L})(?:[cdkm]?m|ft|in|s))[¹²³](?!\p{Ll})|°(?=[CFK](?!\p{L}))|[±§](?=\d)|(?<=\d)[°º²³½¼¾×]|(?<!\p{L})[Øø](?!\p{L})|(?<=\b[Nn])[°º]|µ(?=m)/gu;
/** Letters where their languages do not put them, which is how text looks in the wrong page. */
const MISPLACED = new RegExp(
  [
    /[ìòù](?=\p{L})|ø(?=[íá])|(?<=[aeiou])[øæ]|ñ(?![aeiouáéíóú])|(?<!\p{L})œ(?!u|il)|(?<=\p{L})þ/u,
    /(?<![а-яёії])[ъыь]|(?<![аеиоуыэюяёії])й(?!о)|^[бвгджзклмнпрстфхцчшщьъ]{3,}$/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'giu',
);

/** Latin-1's signs around ASCII words, and those that may stand inside one. In bytes: m¹, °C, ¿Que, 2×½, d´eau. */
const SIGNS_AROUND_ASCII =
  /^(?:[\0-\x7f\xa0\xab\xad\xb0\xb2\xb4\xb5\xb7\xba\xbb\xd7\xf7]|(?<![A-Za-z])[\xa1-\xbf\xd8\xf8]|[\xa1-\xbf](?![a-z])|(?<=m)[\xb9\xb3])*$/;
/** Such as Ñ or ÆØÅ, which spell something in any alphabet. */
const FEW_LETTERS = /^[\xc0-\xff]{1,3}$/;
/** Escapes are Latin-1 by the standard, so it takes this many more bits of evidence to read them otherwise. */
const MARGIN_FOR_ESCAPES = 5;

const isLetter = (character = ''): boolean => /\p{L}/u.test(character);
const isAsciiLetter = (character = ''): boolean => /[A-Za-z]/.test(character);
const isLower = (character = ''): boolean => /\p{Ll}/u.test(character);

function signCost(word: string, at: number): number {
  if (IMPOSSIBLE.test(word[at])) return 24;
  if (!SYMBOLS.includes(word[at])) return 14;
  const isPunctuation = /[’´–—·«“„\xa0]/.test(word[at]);
  return 7 + (isLetter(word[at + 1]) && !isPunctuation ? 5 : 0) + (word[at - 1] > '\x7f' ? 2 : 0);
}

/** The cost of a letter's surroundings. Accented letters stand among ASCII ones; Greek and Cyrillic keep apart. */
function contextCost(word: string, at: number): number {
  const [before, letter, after] = [word[at - 1], word[at], word[at + 1]];
  const touchesAscii = isAsciiLetter(before) || isAsciiLetter(after);
  const caseCost = isLower(letter) ? 0 : isLower(before) ? 9 : /\d/.test(before) ? 4 : 0.5;
  if (!isLetter(before) && !isLetter(after)) return caseCost + 4;
  if (letter >= '\u0370') return caseCost + (touchesAscii ? 9 : 0);
  return caseCost + (touchesAscii ? 0 : 3) + (before > '\x7f' ? 2 : 0) + (before === letter && letter !== 'ä' ? 3 : 0);
}

/** The cost of a word in each language of the page. */
function wordCosts(text: string, { alphabets }: AlphabeticPage): number[] {
  const word = text.replace(USUAL_SIGNS, '0');
  const base = (word.match(MISPLACED)?.length ?? 0) * 6 + (text.match(USUAL_SIGNS)?.length ?? 0);
  const costs = alphabets.map(() => base);
  for (const { 0: character, index } of word.matchAll(NON_ASCII)) {
    const lower = character === 'İ' ? character : character.toLowerCase();
    const ranks = alphabets.map((alphabet) => alphabet.indexOf(lower));
    const isKnown = ranks.some((rank) => rank >= 0);
    const shared = isKnown ? contextCost(word, index) : signCost(word, index);
    ranks.forEach((rank, at) => (costs[at] += shared + (!isKnown ? 0 : rank < 0 ? 9 : 1 + Math.log2(rank + 2))));
  }
  return costs;
}

function alphabeticCost(words: Uint8Array[], candidate: AlphabeticPage): number {
  // A file has one main language, but its libraries bring words of others.
  const foreignWord = candidate.page === STANDARD_PAGE ? 1 : 4;
  const totals = candidate.alphabets.map(() => 0);
  for (const word of words) {
    const costs = wordCosts(decodeBytes(word, candidate.page), candidate);
    costs.forEach((cost, at) => (totals[at] += Math.min(cost, Math.min(...costs) + foreignWord)));
  }
  return Math.min(...totals);
}

function commonCharacters({ page, commonLeads: [first, last], leastTrail }: IdeographicPage): Set<string> {
  const pairs: number[] = [];
  for (let lead = first; lead <= last; lead++)
    for (let trail = leastTrail; trail < 0xff; trail++) pairs.push(lead, trail, 32);
  return new Set(decodeBytes(Uint8Array.from(pairs), page));
}

function ideographicCost(words: Uint8Array[], candidate: IdeographicPage): number {
  const common = commonCharacters(candidate);
  const characterCost = (character: string): number => {
    if (IMPOSSIBLE.test(character)) return 24;
    if (candidate.frequent.includes(character)) return 5;
    if (/[ぁ-ー]/.test(character)) return candidate.page === 'shift_jis' ? 5 : 16;
    if (/[ｦ-ﾟ]/.test(character)) return 6.5;
    return common.has(character) || /[\u3000-〕！-～×φΦ°㎡]/.test(character) ? 11.5 : 18;
  };
  let cost = 0;
  for (const bytes of words) {
    const word = decodeBytes(bytes, candidate.page);
    for (const { 0: character, index } of word.matchAll(NON_ASCII)) {
      cost +=
        characterCost(character) +
        (isAsciiLetter(word[index - 1]) ? 4 : 0) +
        (/[a-z]/.test(word[index + 1] ?? '') ? 4 : 0);
    }
  }
  return cost;
}

/** Distinct words with non-ASCII bytes. No page has a second byte below `@`, so none is cut in two. */
function wordsOf(texts: Uint8Array[]): Uint8Array[] {
  const words = new Map<string, Uint8Array>();
  for (const text of texts) {
    for (const { 0: word, index } of byteText(text).matchAll(/[\d@-\xff]+/g)) {
      if (/[\x80-\xff]/.test(word)) words.set(word, text.subarray(index, index + word.length));
    }
    if (words.size >= MOST_WORDS) break;
  }
  return [...words.values()];
}

/** The likeliest code page of the texts. */
export function guessCodePage(texts: Uint8Array[]): string {
  return cheapestPage(wordsOf(texts), 0);
}

/** The same for escapes, which the standard makes Latin-1. What reads well in it is no evidence against it. */
export function guessPageOfEscapes(texts: Uint8Array[]): string {
  const words = wordsOf(texts).filter(
    (word) => ![SIGNS_AROUND_ASCII, FEW_LETTERS].some((kind) => kind.test(byteText(word))),
  );
  return cheapestPage(words, MARGIN_FOR_ESCAPES);
}

/** Any page but Windows-1252 must win by a further `margin` of bits. */
function cheapestPage(words: Uint8Array[], margin: number): string {
  const [standard, ...others] = ALPHABETIC_PAGES;
  let best = { page: standard.page, cost: alphabeticCost(words, standard) - margin };
  for (const candidate of [...others, ...IDEOGRAPHIC_PAGES]) {
    if (best.cost <= candidate.rarity) continue;
    const cost =
      candidate.rarity +
      ('alphabets' in candidate ? alphabeticCost(words, candidate) : ideographicCost(words, candidate));
    if (cost < best.cost) best = { page: candidate.page, cost };
  }
  return best.page;
}
