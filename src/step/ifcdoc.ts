import { LintelError } from '../base/errors';
import { readHeader } from './header';
import type { RecordIndex } from './record-index';
import { scanRecords } from './scan-records';
import { parseArguments } from './value-parser';
import { referencedIds, type Value } from './values';

const MAX_MEGABYTES = 128;

export function checkDocumentationSize(bytes: number): void {
  if (bytes <= MAX_MEGABYTES * 2 ** 20) return;
  throw new LintelError('too-large', `A file of descriptions or model views may be at most ${MAX_MEGABYTES} MB.`);
}

export function isIfcDoc(bytes: Uint8Array): boolean {
  const head = bytes.subarray(0, 2 ** 14);
  return /^IFCDOC/i.test(readHeader(head, scanRecords(head), 'utf-8').schema);
}

/** IfcDoc forgets to double apostrophes, so one before a comma seems to end the text. The id that follows marks its true end. */
function mendedValues(record: Uint8Array): Value[] {
  const { values, fault } = parseArguments(record, 0, 'utf-8');
  const endedEarly = fault || (typeof values[2] === 'string' && !/^[\w$-]{22,36}$/.test(values[2]));
  const parts = endedEarly && /^([^']*'[^']*',')(.*?)(','[\w$-]{22,36}',.*)$/s.exec(new TextDecoder().decode(record));
  if (!parts) return values;
  const mended = parts[1] + parts[2].replace(/''?/g, "''") + parts[3];
  return parseArguments(new TextEncoder().encode(mended), 0, 'utf-8').values;
}

/**
 * A file of IfcDoc, the program in which buildingSMART wrote the standard. A documented object starts with its name and
 * its documentation. The other attributes move between versions, so links are told apart by the class they lead to.
 */
export class IfcDoc {
  private readonly index: RecordIndex;
  private readonly names = new Map<number, string>();

  constructor(private readonly bytes: Uint8Array) {
    this.index = scanRecords(bytes).index;
  }

  get isCutShort(): boolean {
    return !new TextDecoder().decode(this.bytes.subarray(-1024)).includes('END-ISO-10303-21');
  }

  idsOf(classes: RegExp): number[] {
    return [...this.index.ids.subarray(0, this.index.count)].filter((id) => this.isOf(id, classes));
  }

  valuesOf(id: number): Value[] {
    const row = this.index.rowOf(id);
    return mendedValues(this.bytes.subarray(this.index.starts[row], this.index.ends[row]));
  }

  nameOf(id: number): string {
    if (!this.names.has(id)) {
      const [name] = this.valuesOf(id);
      this.names.set(id, typeof name === 'string' ? name.trim() : `#${id}`);
    }
    return this.names.get(id)!;
  }

  /** The records of some classes that a record refers to. */
  linked(id: number, classes: RegExp): number[] {
    return [...new Set(referencedIds(this.valuesOf(id)))].filter((other) => this.isOf(other, classes));
  }

  private isOf(id: number, classes: RegExp): boolean {
    const row = this.index.rowOf(id);
    return row >= 0 && classes.test(this.index.keywords[this.index.classes[row]]);
  }
}
