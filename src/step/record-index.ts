type IdArray = Uint32Array | Float64Array;

function resized<T extends IdArray | Uint16Array | Uint8Array>(array: T, length: number): T {
  const copy = new (array.constructor as new (length: number) => T)(length);
  copy.set(array.subarray(0, length));
  return copy;
}

/** The value count of a record whose values cannot all be read, or are too many for any class. */
export const UNCOUNTED = 255;

/** Up to this, a table with a place for every id is about as small as a hash table. */
const DENSE_IDS_PER_ROW = 3;

/** A small hash table, such as a slice's, can afford so many buckets that most chains have one row. */
const ROOMY_BELOW_ROWS = 2 ** 16;

/** Where each record is: one row a record, in the order of the file. */
export class RecordIndex {
  count = 0;
  ids: IdArray;
  /** The position of the record's `#`. */
  starts: Uint32Array;
  /** The position after its `;`. */
  ends: Uint32Array;
  /** Positions in `keywords`. */
  classes: Uint16Array;
  /** How many values the record lists, or `UNCOUNTED`. */
  valueCounts: Uint8Array;
  /** The class names met, in upper case. */
  readonly keywords: string[] = [];
  largestId = 0;
  /** Rows whose id an earlier row has. Look-ups give the earlier one. */
  readonly duplicateRows: number[] = [];
  // A chained hash table of row + 1, since ids can be huge and sparse. Dense ids are their own buckets.
  private isDense = false;
  private buckets = new Uint32Array(1);
  private nextInBucket = new Uint32Array(0);

  constructor(capacity: number) {
    this.ids = new Uint32Array(capacity);
    this.starts = new Uint32Array(capacity);
    this.ends = new Uint32Array(capacity);
    this.classes = new Uint16Array(capacity);
    this.valueCounts = new Uint8Array(capacity);
  }

  add(id: number, keyword: number, start: number, end: number, valueCount: number): void {
    if (this.count === this.starts.length) this.resize(this.count * 2 + 16);
    if (id > this.largestId) {
      this.largestId = id;
      if (id > 0xffffffff && this.ids instanceof Uint32Array) this.ids = Float64Array.from(this.ids);
    }
    const row = this.count++;
    this.ids[row] = id;
    this.classes[row] = keyword;
    this.starts[row] = start;
    this.ends[row] = end;
    this.valueCounts[row] = Math.min(valueCount, UNCOUNTED);
  }

  /** Builds the id look-up, once all rows are added. */
  seal(): void {
    const { count, ids, largestId } = this;
    this.isDense = largestId <= count * DENSE_IDS_PER_ROW;
    const room = count < ROOMY_BELOW_ROWS ? 4 * count : count;
    this.buckets = new Uint32Array(this.isDense ? largestId + 1 : 2 ** Math.ceil(Math.log2(room + 1)));
    this.nextInBucket = new Uint32Array(this.isDense ? 0 : count);
    for (let row = 0; row < count; row++) {
      const id = ids[row];
      if (this.rowOf(id) >= 0) {
        this.duplicateRows.push(row);
      } else if (this.isDense) {
        this.buckets[id] = row + 1;
      } else {
        const bucket = this.bucketOf(id);
        this.nextInBucket[row] = this.buckets[bucket];
        this.buckets[bucket] = row + 1;
      }
    }
  }

  /** The row of a record, or -1. */
  rowOf(id: number): number {
    if (this.isDense) return (this.buckets[id] ?? 0) - 1;
    let row = this.buckets[this.bucketOf(id)] - 1;
    while (row >= 0 && this.ids[row] !== id) row = this.nextInBucket[row] - 1;
    return row;
  }

  /** `wanted` has a 1 at the position of each keyword that is asked for. */
  rowsOfClasses(wanted: Uint8Array): number[] {
    const { classes, count } = this;
    const rows: number[] = [];
    for (let row = 0; row < count; row++) if (wanted[classes[row]] === 1) rows.push(row);
    return rows;
  }

  /** Neighbouring ids stay in neighbouring buckets, which the processor's cache rewards. */
  private bucketOf(id: number): number {
    const block = id <= 0xffffffff ? id >>> 10 : (id / 1024) ^ Math.imul(id / 2 ** 32, 0x85ebca6b);
    const mixed = Math.imul(block, 0x9e3779b1);
    return ((id & 1023) + (mixed ^ (mixed >>> 15))) & (this.buckets.length - 1);
  }

  private resize(capacity: number): void {
    this.ids = resized(this.ids, capacity);
    this.starts = resized(this.starts, capacity);
    this.ends = resized(this.ends, capacity);
    this.classes = resized(this.classes, capacity);
    this.valueCounts = resized(this.valueCounts, capacity);
  }
}
