import { LintelError } from '../base/errors';

export type Operator = '=' | '!=' | '<' | '<=' | '>' | '>=';

/** Where something stands in the query's text. */
export interface TextSpan {
  start: number;
  end: number;
}

export type Query =
  | { kind: 'and' | 'or'; terms: Query[] }
  | { kind: 'not'; term: Query }
  | ({ kind: 'word'; text: string; quoted: boolean } & TextSpan)
  | ({ kind: 'comparison'; key: string; operator: Operator; filter: string } & TextSpan);

export class QueryError extends LintelError {
  constructor(
    readonly problem: string,
    readonly span: TextSpan,
  ) {
    super('bad-query', `${problem} (at character ${span.start + 1} of the query).`);
  }
}

export interface Token extends TextSpan {
  kind: 'word' | 'operator' | '(' | ')';
  text: string;
  quoted: boolean;
}

const MAX_DEPTH = 64;
const TOKEN = /([()])|(!=|<=|>=|[=<>])|(?:["“”](?:[^"“”]|"")*["“”]?|[^\s()=<>!"“”]|!(?!=))+/g;
const QUOTED = /["“”]((?:""|[^"“”])*)(["“”]?)/g;

/** Quotes may wrap any part of a word, as in `"Base Quantities".Width`; `""` inside them is a quote mark. */
export function tokenize(text: string): Token[] {
  return [...text.matchAll(TOKEN)].map(({ 0: raw, 1: bracket, 2: operator, index: start }): Token => {
    const unquoted = raw.replace(QUOTED, (_, inner: string, close: string, at: number) => {
      if (!close) throw new QueryError('This quote is not closed', { start: start + at, end: text.length });
      return inner.replaceAll('""', '"');
    });
    const kind = (bracket as '(' | ')' | undefined) ?? (operator ? 'operator' : 'word');
    return { kind, text: unquoted, quoted: unquoted !== raw, start, end: start + raw.length };
  });
}

/** A key or value as it must be written in a query. */
export function quotedForQuery(text: string): string {
  return /^[^\s()=<>!"“”]+$/.test(text) && !/^(and|or|not)$/i.test(text) ? text : `"${text.replaceAll('"', '""')}"`;
}

class Parser {
  private at = 0;

  constructor(private readonly tokens: Token[]) {}

  parse(): Query {
    if (this.tokens.length === 0) return { kind: 'and', terms: [] };
    const query = this.readAlternatives(0);
    if (this.next) throw new QueryError('This bracket was never opened', this.next);
    return query;
  }

  private get next(): Token | undefined {
    return this.tokens[this.at];
  }

  private isKeyword(word: string): boolean {
    const { next } = this;
    return (
      next?.kind === 'word' &&
      !next.quoted &&
      next.text.toLowerCase() === word &&
      this.tokens[this.at + 1]?.kind !== 'operator'
    );
  }

  private take(keyword: string): boolean {
    const found = this.isKeyword(keyword);
    if (found) this.at++;
    return found;
  }

  private readAlternatives(depth: number): Query {
    const terms = [this.readTerms(depth)];
    while (this.take('or')) terms.push(this.readTerms(depth));
    return terms.length === 1 ? terms[0] : { kind: 'or', terms };
  }

  private readTerms(depth: number): Query {
    const terms = [this.readTerm(depth)];
    while (this.next && this.next.kind !== ')' && !this.isKeyword('or')) {
      this.take('and');
      terms.push(this.readTerm(depth));
    }
    return terms.length === 1 ? terms[0] : { kind: 'and', terms };
  }

  private readTerm(depth: number): Query {
    const token = this.next;
    if (!token || token.kind === ')' || this.isKeyword('or')) {
      const before = this.tokens[this.at - 1];
      throw before
        ? new QueryError(`Something must follow "${before.text}"`, before)
        : new QueryError(`Something must come before "${token!.text}"`, token!);
    }
    if (depth > MAX_DEPTH) throw new QueryError(`The query is nested more than ${MAX_DEPTH} deep`, token);
    if (this.take('not')) return { kind: 'not', term: this.readTerm(depth + 1) };
    this.at++;
    if (token.kind === 'operator') throw new QueryError(`A key, such as name, must come before "${token.text}"`, token);
    if (token.kind === '(') {
      const inner = this.readAlternatives(depth + 1);
      if (!this.tokens[this.at++]) throw new QueryError('This bracket is not closed', token);
      return inner;
    }
    return this.next?.kind === 'operator' ? this.readComparison(token) : { ...token, kind: 'word' };
  }

  private readComparison(key: Token): Query {
    const operator = this.tokens[this.at++];
    const value = this.tokens[this.at++];
    if (value?.kind !== 'word') throw new QueryError(`A value must follow "${operator.text}"`, operator);
    return {
      kind: 'comparison',
      key: key.text,
      operator: operator.text as Operator,
      filter: value.text,
      start: key.start,
      end: value.end,
    };
  }
}

/** Throws a `QueryError` that points at the place. An empty query matches everything. */
export function parseQuery(text: string): Query {
  return new Parser(tokenize(text)).parse();
}
