import { decodeText, textLapses } from './decode-text';
import * as lex from './lexical';
import { LIMITS } from '../base/limits';
import type { Charset } from './text/charset';
import { Binary, DERIVED, Enum, Numeral, Ref, Typed, type Value } from './values';

const { CLOSE, COMMA, DOLLAR, DOT, DOUBLE_QUOTE, HASH, MINUS, NINE, OPEN, PLUS, QUOTE, SPACE, SLASH, STAR, ZERO } = lex;
/** One word or number that is no value, such as `1.#INF` or `NaN`, or nothing at all. */
const LONE_TOKEN = /^(?:[\w.+-][\w.+#-]*(?:\(ind\))?)?(?=\s*[,)])/;
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

export interface ParsedArguments {
  values: Value[];
  /**
   * The first thing that could not be read. `values` then holds those before it. Past a lone bad token, a plain parse
   * goes on, with that attribute unset.
   */
  fault?: string;
  /** Start and end, in the parsed bytes, of each value. Only an exact parse gives them. */
  spans?: [number, number][];
  /** Breaches of the syntax in strings that were read all the same. Only an exact parse gives them. */
  lapses?: string[];
}

class SyntaxFault extends Error {}

/** Reads the bracketed values of the record at `start`. An exact parse keeps `*`, number spellings and spans. */
export function parseArguments(
  bytes: Uint8Array,
  start: number,
  encoding: Charset | string,
  exact = false,
): ParsedArguments {
  const parsed: ParsedArguments = { values: [], spans: exact ? [] : undefined };
  try {
    new ValueParser(bytes, start, encoding, exact, parsed).readRecord();
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    parsed.fault ??= error.message;
  }
  return parsed;
}

/** The value that a plain parse gives at one position, without decoding the texts before it or anything after it. */
export function parseArgumentAt(bytes: Uint8Array, start: number, encoding: Charset, position: number): Value {
  try {
    return new ValueParser(bytes, start, encoding, false, { values: [] }).readAt(position);
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    return parseArguments(bytes, start, encoding).values[position] ?? null;
  }
}

class ValueParser {
  private lostToken = false;

  constructor(
    private readonly bytes: Uint8Array,
    private at: number,
    private readonly encoding: Charset | string,
    private readonly exact: boolean,
    private readonly parsed: ParsedArguments,
  ) {}

  readRecord(): void {
    this.findOpening();
    this.readList(0, this.parsed.values, this.parsed.spans);
    if (this.peek() !== lex.SEMICOLON && this.at < this.bytes.length) this.fail('the semicolon that ends the record');
  }

  /** Fails on anything irregular, which a whole parse knows how to forgive. */
  readAt(position: number): Value {
    this.findOpening();
    for (let passed = 0; passed < position; passed++) {
      this.at++;
      const byte = this.peek();
      const textEnd = byte === QUOTE ? lex.findStringEnd(this.bytes, this.at) : -1;
      if (textEnd < 0) this.readValue(byte, 0);
      else this.at = textEnd + 1;
      if (this.peek() !== COMMA) this.fail('a comma');
    }
    this.at++;
    const value = this.readValue(this.peek(), 0);
    if (this.lostToken) this.fail('a whole value');
    return value;
  }

  private findOpening(): void {
    while (this.peek() !== OPEN) if (++this.at >= this.bytes.length) this.fail('an opening bracket');
  }

  private peek(): number {
    const byte = this.bytes[this.at];
    if (byte > SPACE && byte !== SLASH) return byte;
    this.at = lex.skipBlank(this.bytes, this.at);
    return this.bytes[this.at];
  }

  private complaint(expected: string): string {
    const found = lex.asciiText(this.bytes, this.at, Math.min(this.at + 12, this.bytes.length)).split(/[\r\n]/)[0];
    return `expected ${expected} but found "${found}"`;
  }

  private fail(expected: string): never {
    throw new SyntaxFault(this.complaint(expected));
  }

  /** Steps over a bad token at `start`, if the values after it keep their places. */
  private loseToken(start: number, expected: string): null {
    this.at = start;
    const token = LONE_TOKEN.exec(lex.asciiText(this.bytes, start, Math.min(start + 64, this.bytes.length)));
    if (this.exact || !token) this.fail(expected);
    this.parsed.fault ??= this.complaint(expected);
    this.lostToken = true;
    this.at += token[0].length;
    return null;
  }

  private readList(depth: number, values: Value[], spans?: [number, number][]): Value[] {
    if (depth > LIMITS.listNesting) throw new SyntaxFault(`lists are nested more than ${LIMITS.listNesting} deep`);
    this.at++;
    // A plain parse forgives a comma after a list's last item.
    for (
      let byte = this.peek();
      byte !== CLOSE || (values.length > 0 && (this.exact || depth === 0));
      byte = this.peek()
    ) {
      const start = this.at;
      let value = this.readValue(byte, depth);
      // A list with a hole would be misread, so the whole attribute is unset.
      if (depth === 0 && this.lostToken) [value, this.lostToken] = [null, false];
      values.push(value);
      spans?.push([start, this.at]);
      const after = this.peek();
      if (after === CLOSE) break;
      if (after !== COMMA) this.fail('a comma or a closing bracket');
      this.at++;
    }
    this.at++;
    return values;
  }

  private readValue(byte: number, depth: number): Value {
    switch (byte) {
      case HASH:
        return this.readRef();
      case OPEN:
        return this.readList(depth + 1, []);
      case DOLLAR:
      case STAR:
        this.at++;
        return byte === STAR && this.exact ? DERIVED : null;
      case QUOTE:
        return this.readString();
      case DOUBLE_QUOTE:
        return this.readBinary();
    }
    if (byte === DOT && !lex.isDigit(this.bytes[this.at + 1])) return this.readEnum();
    return lex.isLetter(byte) ? this.readTyped(depth) : this.readNumber();
  }

  private readRef(): Ref {
    const { bytes } = this;
    let at = this.at + 1;
    let id = 0;
    for (let byte = bytes[at]; byte >= ZERO && byte <= NINE; byte = bytes[++at]) id = id * 10 + (byte - ZERO);
    if (at === this.at + 1) this.fail('a reference such as #12');
    this.at = at;
    return new Ref(id);
  }

  private readString(): string {
    const start = this.at + 1;
    const end = lex.findStringEnd(this.bytes, this.at);
    if (end < 0) this.fail('a closed string');
    this.at = end + 1;
    if (this.exact) {
      for (const lapse of textLapses(this.bytes, start, end, this.encoding)) (this.parsed.lapses ??= []).push(lapse);
    }
    return decodeText(this.bytes, start, end, this.encoding);
  }

  private readBinary(): Binary {
    const start = this.at + 1;
    let end = start;
    while (lex.isWordByte(this.bytes[end]) || this.bytes[end] <= SPACE) end++;
    if (this.bytes[end] !== DOUBLE_QUOTE) this.fail('a closed binary value');
    this.at = end + 1;
    return new Binary(lex.asciiText(this.bytes, start, end).replace(/\s/g, ''));
  }

  private readWord(): string {
    const start = this.at;
    while (lex.isWordByte(this.bytes[this.at])) this.at++;
    return lex.asciiText(this.bytes, start, this.at).toUpperCase();
  }

  private readEnum(): Enum | null {
    const start = this.at++;
    const name = this.readWord();
    if (this.bytes[this.at] !== DOT) return this.loseToken(start, 'an enumeration value between dots');
    this.at++;
    return new Enum(name);
  }

  private readTyped(depth: number): Typed | null {
    const start = this.at;
    const type = this.readWord();
    if (this.peek() !== OPEN) return this.loseToken(start, 'a value');
    const inner = this.readList(depth + 1, []);
    // `IFCLINEINDEX(1,2)` lacks a pair of brackets, and `IFCLABEL()` a value.
    if (inner.length === 1 || !this.exact) return new Typed(type, inner.length > 1 ? inner : (inner[0] ?? null));
    this.at = start;
    return this.fail('one value in its type');
  }

  private readNumber(): number | Numeral | null {
    const { bytes, at: start } = this;
    let at = bytes[start] === MINUS || bytes[start] === PLUS ? start + 1 : start;
    let mantissa = 0;
    let point = -1;
    const firstDigit = at;
    for (let byte = bytes[at]; ; byte = bytes[++at]) {
      if (byte >= ZERO && byte <= NINE) mantissa = mantissa * 10 + (byte - ZERO);
      else if (byte === DOT && point < 0) point = at;
      else break;
    }
    if (at - firstDigit < (point < 0 ? 1 : 2)) return this.loseToken(start, 'a value');
    const decimals = point < 0 ? 0 : at - point - 1;
    const isPlain = bytes[at] === COMMA || bytes[at] === CLOSE;
    // Both operands are exact doubles, so the quotient is rounded as `Number` would round it.
    if (isPlain && !this.exact && mantissa <= Number.MAX_SAFE_INTEGER && decimals < POWERS_OF_TEN.length) {
      this.at = at;
      return (bytes[start] === MINUS ? -mantissa : mantissa) / POWERS_OF_TEN[decimals];
    }
    return this.readSpelledNumber(start, at);
  }

  private readSpelledNumber(start: number, end: number): number | Numeral | null {
    const { bytes } = this;
    const isPart = (byte: number): boolean =>
      lex.isWordByte(byte) || byte === MINUS || byte === PLUS || byte === DOT || byte === HASH;
    while (isPart(bytes[end])) end++;
    const text = lex.asciiText(bytes, start, end);
    // Fortran writes its exponents with a D.
    const value = /^[\d.+-]+(?:[DE][+-]?\d+)?$/i.test(text) ? Number(text.replace(/D/i, 'E')) : NaN;
    if (!Number.isFinite(value)) return this.loseToken(start, 'a finite number');
    this.at = end;
    return this.exact ? new Numeral(value, text) : value;
  }
}
