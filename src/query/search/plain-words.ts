import type { StepFile } from '../../step/step-file';
import { quotedForQuery } from '../parse-query';
import { classNamed, kindTerms } from './kind-words';
import { runTogether, singularsOf, spellingsOf, withoutAccents } from './spellings';
import { anyOf, longestReading, queryOf, spanOfTerms, wordsAt, type Term } from './terms';
import { namedThings } from './vocabulary';

const LONGEST_PHRASE = 4;
/** A shorter word is part of too many names to mean one of them. */
const SHORTEST_PART = 3;
const FILLER = /^(all|and|the|in|on|of|at|with|that|which|are|is|have|has|made)$/i;

const PLACE_FOLLOWS = /\b(in|on|at)( the)?$/i;

const ADJECTIVES = new Map(
  Object.entries({
    external: 'IsExternal=true',
    exterior: 'IsExternal=true',
    internal: 'IsExternal=false',
    interior: 'IsExternal=false',
    loadbearing: 'LoadBearing=true',
    nonloadbearing: 'LoadBearing=false',
  }),
);

interface Meaning {
  kind: 'kind' | 'meaning';
  query: string;
}

const asKinds = (queries: string[]): Meaning[] => queries.map((query) => ({ kind: 'kind', query }));
const asMeanings = (queries: string[]): Meaning[] => [...new Set(queries)].map((query) => ({ kind: 'meaning', query }));

/** What the open models offer as the meaning of words. */
export class Glossary {
  private readonly things: { key: string; name: string; plain: string }[];

  constructor(private readonly files: readonly StepFile[]) {
    const things = namedThings(files).filter(({ key }) => key !== 'type');
    this.things = things.map((thing) => ({ ...thing, plain: withoutAccents(thing.name) }));
  }

  /** The storeys, materials, codes, systems, zones and layers of just this name. */
  named(phrase: string): Meaning[] {
    const wanted = runTogether(phrase);
    const exact = this.things.filter(({ name }) => runTogether(name) === wanted);
    return asMeanings(exact.map(({ key, name }) => `${key}=${quotedForQuery(name)}`));
  }

  meaningsOf(words: string[]): Meaning[] {
    const phrase = words.join(' ');
    if (/^#\d+$/.test(phrase)) return asMeanings([`stepid=${phrase.slice(1)}`]);
    // "External walls" means those walls, and not what one model has put under a layer or a code of that name.
    const known = this.known(phrase);
    if (known.length > 0 || words.every((word) => this.known(word).length > 0)) return known;
    const exact = this.named(phrase);
    if (exact.length > 0 || FILLER.test(words[0]) || /^ifc\w+$/i.test(phrase)) return exact;
    const inNames = words.length === 1 ? this.inNames(phrase) : [];
    const partial = this.partlyNamed(phrase);
    if (inNames.length + partial.length > 0) return asMeanings([...inNames, ...partial]);
    return asKinds([classNamed(this.files, phrase) ?? []].flat());
  }

  private known(phrase: string): Meaning[] {
    const adjective = ADJECTIVES.get(runTogether(phrase));
    return adjective ? asMeanings([adjective]) : asKinds(kindTerms(this.files, phrase));
  }

  /** As the names spell the word or, failing that, its singular. */
  private inNames(word: string): string[] {
    const forms = singularsOf(word).filter((form) => form === word || form.length >= SHORTEST_PART);
    const spellings = forms.map((form) => spellingsOf(this.files, form)).find((found) => found.length > 0) ?? [];
    return spellings.map((spelling) => quotedForQuery(spelling === word.toLowerCase() ? word : spelling));
  }

  private partlyNamed(phrase: string): string[] {
    const wanted = withoutAccents(phrase);
    const things = wanted.length >= SHORTEST_PART ? this.things.filter(({ plain }) => plain.includes(wanted)) : [];
    return things.map(({ key, name }) => {
      const isSpelledAlike = name.toLowerCase().includes(phrase.toLowerCase());
      return `${key}=${quotedForQuery(isSpelledAlike ? `...${phrase}...` : name)}`;
    });
  }
}

/** "doors, rooms" reads as "doors and rooms". */
function withoutCommas(terms: readonly Term[]): Term[] {
  return terms.flatMap((term): Term[] => {
    if (term.kind !== 'word' || !/.,$/.test(term.text)) return [term];
    const text = term.text.slice(0, -1);
    return [
      { ...term, text, query: quotedForQuery(text), end: term.end - 1 },
      { ...term, text: 'and', query: 'and', start: term.end - 1 },
    ];
  });
}

function readAt(
  terms: readonly Term[],
  at: number,
  glossary: Glossary,
): { meanings: Meaning[]; length: number } | undefined {
  const term = terms[at];
  if (term.kind === 'phrase') return { meanings: glossary.named(term.text), length: 1 };
  // In "vents on the roof", the roof is the storey of that name.
  const isPlace = PLACE_FOLLOWS.test(queryOf(terms.slice(Math.max(0, at - 2), at)));
  return longestReading(wordsAt(terms, at, LONGEST_PHRASE), (words) => {
    const named = isPlace ? glossary.named(words.join(' ')) : [];
    return named.length > 0 ? named : glossary.meaningsOf(words);
  });
}

/**
 * Gives everyday words their meaning: "external walls on the ground floor" becomes
 * `IsExternal=true IfcWall storey="Ground floor"`.
 */
export function readWords(typed: readonly Term[], glossary: Glossary): Term[] {
  const terms = withoutCommas(typed);
  const read: Term[] = [];
  for (let at = 0; at < terms.length;) {
    const term = terms[at];
    const { meanings, length } = readAt(terms, at, glossary) ?? { meanings: [], length: 1 };
    const span = spanOfTerms(terms.slice(at, at + length));
    const query = anyOf(meanings.map((meaning) => meaning.query));
    const previous = read.at(-1);
    // Nothing is both a door and a window, so "doors and windows" asks for either.
    if (meanings[0]?.kind === 'kind' && previous?.kind === 'kind' && /^and$/i.test(terms[at - 1].query)) {
      const either = [previous.query, query].map((each) => each.replace(/^\((.*)\)$/, '$1'));
      read[read.length - 1] = { ...previous, end: span.end, query: anyOf(either) };
    } else if (meanings.length > 0 && query !== term.query) read.push({ ...span, kind: meanings[0].kind, query });
    else if (term.kind !== 'word' || !FILLER.test(term.text)) read.push(term);
    at += length;
  }
  return read;
}
