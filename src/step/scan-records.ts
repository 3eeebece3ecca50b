import { markedEncoding } from '../base/encodings';
import { LintelError } from '../base/errors';
import { KeywordTable } from './keyword-table';
import * as lex from './lexical';
import { LIMITS } from '../base/limits';
import * as grammar from './record-grammar';
import { RecordIndex, UNCOUNTED } from './record-index';
import { TextSamples } from './text/text-samples';
import { parseArguments } from './value-parser';

const { BACKSLASH, CLOSE, COMMA, EQUALS, HASH, NINE, OPEN, QUOTE, SEMICOLON, SLASH, SPACE, STAR, ZERO } = lex;
const {
  AFTER_ATTRIBUTE_COMMA,
  AFTER_FIRST_BRACKET,
  AFTER_VALUE,
  FIRST_STATE,
  RECORD_END,
  STRING_AT_DEPTH,
  TRANSITIONS,
} = grammar;
const PROGRESS_BYTES = 2 ** 22;
/** More than the lexical rules look past the end of a string or a record. */
const LOOKAHEAD_BYTES = 1024;
/** In place of a position: more bytes must come first. */
const UNCERTAIN = -1;
const IS_PLAIN_TEXT = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte >= SPACE && byte < 128 && byte !== QUOTE && byte !== BACKSLASH),
);

export interface ScanFault {
  offset: number;
  id?: number;
  message: string;
  /** It is sound STEP, of the form `#1=(A(…)B(…));`. */
  isComplex?: true;
}

export interface Scan {
  index: RecordIndex;
  /** Statements with no id, such as `FILE_NAME(…);` and `ENDSEC;`. */
  statements: { keyword: string; start: number; end: number }[];
  /** Text that was skipped. */
  faults: ScanFault[];
  /** Records that are in the index, though not all their values can be read. */
  valueFaults: ScanFault[];
  samples: TextSamples;
}

/** One pass over a STEP file that notes each record's id, class and byte range. Values are checked but not decoded. */
export function scanRecords(bytes: Uint8Array, onProgress?: (fraction: number) => void): Scan {
  return new Scanner(bytes).finish(bytes, onProgress);
}

/** Reads a file from its front, and can start before all of it is there. */
export class Scanner {
  /** All before it has been read. */
  position: number;
  private readonly index: RecordIndex;
  private readonly statements: Scan['statements'] = [];
  private readonly faults: ScanFault[] = [];
  private readonly valueFaults: ScanFault[] = [];
  private readonly samples = new TextSamples();
  private readonly keywords: KeywordTable;
  /** Of the record last read. */
  private valueCount = 0;
  /** Bytes that were searched in vain for an end. A bound on them keeps the scan linear. */
  private wasted = 0;
  /** What ends past this might read otherwise once more bytes have come. */
  private certainEnd = 0;

  constructor(
    private bytes: Uint8Array,
    expectedSize = 0,
  ) {
    // Pages of a typed array that are never written cost no memory, so a generous guess is free.
    this.index = new RecordIndex(Math.ceil(Math.max(bytes.length, expectedSize) / 36));
    this.keywords = new KeywordTable(this.index.keywords);
    this.position = markedEncoding(bytes) === 'utf-8' ? 3 : 0;
  }

  /** Reads on, as far as the start of the file leaves no doubt. */
  readStart(start: Uint8Array): void {
    this.use(start, start.length - LOOKAHEAD_BYTES);
    this.position = this.readUntil(this.position, this.certainEnd);
  }

  /** Reads the rest of the whole file. */
  finish(bytes: Uint8Array, onProgress?: (fraction: number) => void): Scan {
    this.use(bytes, bytes.length);
    while (this.position < bytes.length) {
      this.position = this.readUntil(this.position, Math.min(this.position + PROGRESS_BYTES, bytes.length));
      onProgress?.(this.position / bytes.length);
    }
    const { index, statements, faults, valueFaults, samples } = this;
    index.seal();
    return { index, statements, faults, valueFaults, samples };
  }

  private use(bytes: Uint8Array, certainEnd: number): void {
    if (bytes.buffer !== this.bytes.buffer) this.samples.move(this.bytes, bytes);
    this.bytes = bytes;
    this.certainEnd = certainEnd;
  }

  /** Nothing may follow the loop: the engine compiles it while it runs, and would throw that away at each end. */
  private readUntil(at: number, stop: number): number {
    const { bytes } = this;
    while (at < stop) {
      const byte = bytes[at];
      let next: number;
      if (byte === HASH) next = this.readRecord(at);
      else if (byte <= SPACE) next = at + 1;
      else if (byte === SLASH && bytes[at + 1] === STAR) next = this.readComment(at);
      else next = this.readStatement(at);
      if (next === UNCERTAIN) break;
      at = next;
    }
    return at;
  }

  private readRecord(start: number): number {
    const { bytes } = this;
    let at = start + 1;
    let id = 0;
    for (let byte = bytes[at]; byte >= ZERO && byte <= NINE; byte = bytes[++at]) id = id * 10 + (byte - ZERO);
    if (at === start + 1 || id > Number.MAX_SAFE_INTEGER) return this.skip(start, at, undefined, 'it has no usable id');
    if (bytes[at] !== EQUALS) at = lex.skipBlank(bytes, at);
    if (bytes[at] !== EQUALS) return this.skip(start, at, id, 'it has no "=" after its id');

    const nameStart = lex.skipBlank(bytes, at + 1);
    if (bytes[nameStart] === OPEN) return this.skipComplex(start, nameStart, id);
    const nameEnd = this.keywords.read(bytes, nameStart);
    at = bytes[nameEnd] === OPEN ? nameEnd : lex.skipBlank(bytes, nameEnd);
    if (nameEnd === nameStart || bytes[at] !== OPEN)
      return this.skip(start, at, id, 'it has no class name and bracket');

    let end = this.readRegularValues(at);
    if (end > this.certainEnd) return UNCERTAIN;
    if (end < 0) {
      end = this.findEnd(at);
      if (end > this.certainEnd) return UNCERTAIN;
      if (end < 0) return this.skip(start, ~end, id, 'it is not closed');
      if (bytes[end - 2] !== CLOSE && bytes[end - 2] > SPACE && bytes[end - 2] !== SLASH) {
        return this.skip(start, end, id, 'it has no closing bracket');
      }
      const { values, fault } = parseArguments(bytes.subarray(at, end), 0, 'utf-8');
      this.valueCount = fault ? UNCOUNTED : values.length;
      if (fault) this.note(this.valueFaults, { offset: start, id, message: fault });
    }
    this.index.add(id, this.keywords.numberOf(bytes, nameStart, nameEnd), start, end, this.valueCount);
    return end;
  }

  private skipComplex(start: number, bracket: number, id: number): number {
    const first = lex.skipBlank(this.bytes, bracket + 1);
    const end = lex.isLetter(this.bytes[first]) ? this.findEnd(bracket) : ~first;
    if (end > this.certainEnd) return UNCERTAIN;
    if (end < 0) return this.skip(start, ~end, id, 'it has no class name and bracket');
    const message = 'it is a complex entity instance, of several classes at once, which Lintel does not read';
    this.note(this.faults, { offset: start, id, message, isComplex: true });
    return end;
  }

  /** The position after the record's semicolon, or -1 if anything in it is out of the ordinary. */
  private readRegularValues(bracket: number): number {
    const { bytes } = this;
    const { length } = bytes;
    let state = AFTER_FIRST_BRACKET;
    let commas = 0;
    let at = bracket + 1;
    while (at < length) {
      state = TRANSITIONS[state + bytes[at++]];
      // Counted by arithmetic: a branch here would be mispredicted at every comma.
      commas += ((state ^ AFTER_ATTRIBUTE_COMMA) - 1) >>> 31;
      if (state >= FIRST_STATE) continue;
      if (state < STRING_AT_DEPTH) break;
      at = this.readString(at - 1) + 1;
      if (at <= 0) return -1;
      state = AFTER_VALUE[state - STRING_AT_DEPTH];
    }
    if (state !== RECORD_END) return -1;
    this.valueCount = commas === 0 && bytes[lex.skipBlank(bytes, bracket + 1)] === CLOSE ? 0 : commas + 1;
    return at;
  }

  /** As `findStringEnd`, with a short cut for plain text. */
  private readString(open: number): number {
    const { bytes } = this;
    let at = open + 1;
    while (IS_PLAIN_TEXT[bytes[at]] === 1) at++;
    if (bytes[at] === QUOTE && bytes[at + 1] === COMMA) return at;
    const end = lex.findStringEnd(bytes, open);
    if (end > at && end <= this.certainEnd) this.samples.note(bytes, open + 1, end);
    return end;
  }

  private readComment(start: number): number {
    const end = lex.skipComment(this.bytes, start);
    const isClosed = this.bytes[end - 2] === STAR && this.bytes[end - 1] === SLASH;
    return isClosed ? end : this.skip(start, end, undefined, 'its comment is not closed');
  }

  private readStatement(start: number): number {
    const end = lex.isLetter(this.bytes[start]) ? this.findEnd(start) : ~start;
    if (end < 0) return this.skip(start, ~end, undefined, 'it is not a record');
    if (end > this.certainEnd) return UNCERTAIN;
    const [keyword] = /^[\w-]+/.exec(lex.asciiText(this.bytes, start, Math.min(end, start + 64)))!;
    this.note(this.statements, { keyword: keyword.toUpperCase(), start, end });
    return end;
  }

  /** The position after the statement's semicolon, or the bitwise complement of where the search failed. */
  private findEnd(from: number): number {
    const { bytes } = this;
    for (let at = from; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === SEMICOLON) return at + 1;
      if (byte === EQUALS) return ~at;
      if (byte === QUOTE) at = this.readString(at);
      else if (byte === SLASH && bytes[at + 1] === STAR) at = lex.skipComment(bytes, at) - 1;
      if (at < 0) return at;
    }
    return ~bytes.length;
  }

  /** Notes a fault and gives the place where reading resumes. */
  private skip(offset: number, reached: number, id: number | undefined, message: string): number {
    const next = lex.findResumption(this.bytes, offset + 1);
    if (Math.max(reached, next) > this.certainEnd) return UNCERTAIN;
    this.wasted += Math.max(0, reached - next);
    this.note(this.faults, { offset, id, message });
    return next;
  }

  private note<T>(list: T[], item: T): void {
    if (list.push(item) <= LIMITS.damagedRecords && this.wasted <= 2 ** 27 + 4 * this.bytes.length) return;
    throw new LintelError(
      'too-damaged',
      'The file is damaged throughout, and cannot be read. Download or export it again.',
    );
  }
}
