import { decodeBytes } from '../base/encodings';
import type { Entity } from '../step/entity';

/** A record on one line, cut where it is long, in three pieces around the attribute at fault. */
export interface MarkedRecord {
  before: string;
  /** Empty if the fault is not in one of the record's attributes. */
  marked: string;
  after: string;
}

const PIECE_BYTES = 400;

export function markRecord({ file, id, definition }: Entity, attribute?: string | null): MarkedRecord {
  const bytes = file.recordBytes(id)!;
  const position = attribute ? (definition?.positionOf(attribute) ?? -1) : -1;
  const [start, end] = (position >= 0 && file.parse(id).spans?.[position]) || [bytes.length, bytes.length];
  const text = (from: number, to: number): string =>
    to - from > PIECE_BYTES
      ? `${text(from, from + PIECE_BYTES / 2)} … ${text(to - PIECE_BYTES / 2, to)}`
      : decodeBytes(bytes.subarray(from, to), file.charset.raw).replace(/[\t\r\n]+/g, ' ');
  return { before: text(0, start), marked: text(start, end), after: text(end, bytes.length) };
}
