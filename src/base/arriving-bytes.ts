import { checkFileSize, LIMITS } from './limits';

const FIRST_BUFFER_BYTES = 2 ** 20;

interface Waiter {
  length: number;
  wake(): void;
}

/** A file that is being read, downloaded or unpacked. It fills one buffer, so that its bytes are not held twice. */
export class ArrivingBytes {
  /** Those that are there so far. It is the same object from the last chunk on. */
  bytes: Uint8Array = new Uint8Array();
  /** The size that was announced. It is 0 where that is unknown, or has proved wrong. */
  expected = 0;
  hasEnded = false;
  private buffer = new Uint8Array();
  private failure?: { error: unknown };
  private waiters: Waiter[] = [];

  /** `fill` adds the chunks. The file ends, or fails, when it does. */
  constructor(fill: (file: ArrivingBytes) => Promise<void>) {
    void fill(this)
      .catch((error: unknown) => (this.failure = { error }))
      .finally(() => {
        this.hasEnded = true;
        this.wakeUpTo(Infinity);
      });
  }

  /** Makes room. Pages that are never written cost no memory, so a size that is too large does little harm. */
  expect(size: number): void {
    checkFileSize(size);
    this.expected = size;
    if (size > this.buffer.length) this.resize(size);
  }

  add(chunk: Uint8Array): void {
    const end = this.bytes.length + chunk.length;
    checkFileSize(end);
    if (end > this.expected) this.expected = 0;
    if (end > this.buffer.length) this.resize(Math.min(Math.max(end * 2, FIRST_BUFFER_BYTES), LIMITS.fileBytes));
    this.buffer.set(chunk, this.bytes.length);
    this.bytes = this.buffer.subarray(0, end);
    this.wakeUpTo(end);
  }

  /** All that is there, once that is `length` bytes or the file has ended. It throws if the file fails before. */
  async atLeast(length: number): Promise<Uint8Array> {
    if (this.bytes.length < length && !this.hasEnded)
      await new Promise<void>((wake) => this.waiters.push({ length, wake }));
    if (this.bytes.length < length && this.failure) throw this.failure.error;
    return this.bytes;
  }

  /** Less, where the file ends before `end`. */
  readonly range = async (start: number, end: number): Promise<Uint8Array> =>
    (await this.atLeast(end)).subarray(start, end);

  whole(): Promise<Uint8Array> {
    return this.atLeast(Infinity);
  }

  private resize(size: number): void {
    this.buffer = new Uint8Array(size);
    this.buffer.set(this.bytes);
  }

  private wakeUpTo(length: number): void {
    for (const waiter of this.waiters) if (waiter.length <= length) waiter.wake();
    this.waiters = this.waiters.filter((waiter) => waiter.length > length);
  }
}
