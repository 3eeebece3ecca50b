import { compile } from 'xspattern';
import { LintelError } from '../../../base/errors';
import { remember } from '../remember';

export type CharacterTest = (character: string) => boolean;

export type PatternNode =
  | { kind: 'character'; test: CharacterTest }
  | { kind: 'sequence' | 'choice'; parts: PatternNode[] }
  | { kind: 'repeat'; part: PatternNode; min: number; max: number };

const MAX_NESTING = 100;
const MAX_KEPT_CLASSES = 500;
const QUANTIFIERS: Record<string, [min: number, max: number]> = { '?': [0, 1], '*': [0, Infinity], '+': [1, Infinity] };
/** Punctuation that other dialects let one escape, and XSD does not. */
const NEEDLESS_ESCAPE = /^\\[ !"#$%&',/:;<=>@_`~]$/;

export function badPattern(reason: string): LintelError {
  return new LintelError('bad-pattern', reason);
}

export function hasNeedlessEscape(pattern: string): boolean {
  return pattern.match(/\\./gs)?.some((escape) => NEEDLESS_ESCAPE.test(escape)) ?? false;
}

/** xspattern knows XSD's classes, categories and blocks. Its repeats can take minutes, so it sees one character. */
const characterClass = remember((source): PatternNode => {
  try {
    const test = compile(source.replace(/\\./gs, (escape) => (NEEDLESS_ESCAPE.test(escape) ? escape[1] : escape)));
    return { kind: 'character', test: remember(test) };
  } catch {
    throw badPattern(`${source.slice(0, 40)} is not a character class or an escape of XSD`);
  }
}, MAX_KEPT_CLASSES);

/** Parses a regular expression of XML Schema, in which `^` and `$` are plain characters. Throws `bad-pattern`. */
export function parsePattern(source: string): PatternNode {
  let at = 0;

  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = at;
    const match = token.exec(source);
    if (match) at = token.lastIndex;
    return match;
  }

  function bracketed(): string {
    const start = at;
    let depth = 0;
    do {
      const token = take(/\\.|[^\\]/suy)?.[0];
      if (!token) throw badPattern('a [ is never closed');
      depth += token === '[' ? 1 : token === ']' ? -1 : 0;
      if (depth > MAX_NESTING) throw badPattern(`it nests more than ${MAX_NESTING} deep`);
    } while (depth > 0);
    return source.slice(start, at);
  }

  function atom(depth: number): PatternNode {
    if (take(/\(/y)) {
      if (source[at] === '?') throw badPattern('XSD has no groups that start with (?');
      const group = choice(depth + 1);
      if (!take(/\)/y)) throw badPattern('a ( is never closed');
      return group;
    }
    if (source[at] === '[') return characterClass(bracketed());
    const escape = take(/\.|\\[pP]\{[^}]*\}|\\.?/suy);
    if (escape) return characterClass(escape[0]);
    const literal = take(/[^?*+{}\]]/uy)?.[0];
    if (!literal)
      throw badPattern(`the ${source[at]} at position ${at + 1} is out of place; \\${source[at]} means the character`);
    return { kind: 'character', test: (character) => character === literal };
  }

  function piece(depth: number): PatternNode {
    const part = atom(depth);
    const quantifier = take(/[?*+]|\{(\d+)(,(\d*))?\}/y);
    if (!quantifier) return part;
    const [text, least, comma, most] = quantifier;
    const [min, max] = QUANTIFIERS[text] ?? [Number(least), comma ? Number(most || Infinity) : Number(least)];
    if (min > max) throw badPattern(`${text} counts down`);
    return { kind: 'repeat', part, min, max };
  }

  function choice(depth: number): PatternNode {
    if (depth > MAX_NESTING) throw badPattern(`it nests more than ${MAX_NESTING} deep`);
    const branches: PatternNode[] = [];
    do {
      const parts: PatternNode[] = [];
      while (at < source.length && !'|)'.includes(source[at])) parts.push(piece(depth));
      branches.push({ kind: 'sequence', parts });
    } while (take(/\|/y));
    return { kind: 'choice', parts: branches };
  }

  const pattern = choice(0);
  if (at < source.length) throw badPattern('a ) closes nothing');
  return pattern;
}
