import { quotedForQuery, tokenize, type Operator, type TextSpan } from '../parse-query';

/** A piece of what a person typed, with the query that it stands for. */
export type Term = TextSpan & { query: string } & (
    | /** A bracket, `or` or `not`. */ { kind: 'sign' }
    | /** Text to find in names: bare, or in quotes. */ { kind: 'word' | 'phrase'; text: string }
    | { kind: 'comparison'; key: string; operator: Operator; filter: string; isMended?: boolean }
    | /** Words that were read as a kind of element, or as something else. */ { kind: 'kind' | 'meaning' }
  );

export type ComparisonTerm = Term & { kind: 'comparison' };

export const spanOfTerms = (terms: readonly TextSpan[]): TextSpan => ({
  start: terms[0].start,
  end: terms.at(-1)!.end,
});

export const anyOf = (queries: readonly string[]): string =>
  queries.length > 1 ? `(${queries.join(' or ')})` : queries[0];

export function comparisonTerm(span: TextSpan, key: string, operator: Operator, filter: string): ComparisonTerm {
  return {
    ...spanOfTerms([span]),
    kind: 'comparison',
    key,
    operator,
    filter,
    query: quotedForQuery(key) + operator + quotedForQuery(filter),
  };
}

/** The terms of a sound query. */
export function termsOf(text: string): Term[] {
  const tokens = tokenize(text);
  const terms: Term[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    const typed = { ...spanOfTerms([token]), query: text.slice(token.start, token.end) };
    if (tokens[at + 1]?.kind === 'operator') {
      const [operator, value] = [tokens[++at], tokens[++at]];
      terms.push(comparisonTerm(spanOfTerms([token, value]), token.text, operator.text as Operator, value.text));
    } else if (token.kind !== 'word' || /^(or|not)$/i.test(typed.query)) terms.push({ ...typed, kind: 'sign' });
    else terms.push({ ...typed, kind: token.quoted ? 'phrase' : 'word', text: token.text });
  }
  return terms;
}

export function queryOf(terms: readonly Term[]): string {
  const joinsNext = (at: number): boolean => terms[at].query === '(' || (terms[at + 1]?.query ?? ')') === ')';
  return terms.map(({ query }, at) => (joinsNext(at) ? query : `${query} `)).join('');
}

/** The bare words that start at a position, at most `most` of them. */
export function wordsAt(terms: readonly Term[], start: number, most: number): string[] {
  const words: string[] = [];
  for (const term of terms.slice(start, start + most)) {
    if (term.kind !== 'word') break;
    words.push(term.text);
  }
  return words;
}

/** What `read` makes of the longest start of the words that it can read, and how many words that is. */
export function longestReading<Meaning>(
  words: readonly string[],
  read: (words: string[]) => Meaning[],
): { meanings: Meaning[]; length: number } | undefined {
  for (let length = words.length; length > 0; length--) {
    const meanings = read(words.slice(0, length));
    if (meanings.length > 0) return { meanings, length };
  }
  return undefined;
}
