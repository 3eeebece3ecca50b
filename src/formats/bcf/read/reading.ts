import type { BcfDocument } from '../bcf';
import { causeOfDamage, type Archive, type ArchiveFile } from './archive';

/** The state of reading one archive. */
export class Reading {
  /** By GUID. */
  readonly documents = new Map<string, BcfDocument>();
  /** Messages, by the code of their warning. */
  readonly faults = { 'damaged-topic': [] as string[], 'damaged-bcf-part': [] as string[] };

  constructor(readonly archive: Archive) {}

  warn(message: string): void {
    this.faults['damaged-bcf-part'].push(message);
  }

  /** Reads a file that the rest can do without. Damage gives a warning and `undefined`. */
  async spare<Content>(
    file: ArchiveFile | undefined,
    read: (file: ArchiveFile) => Promise<Content>,
  ): Promise<Content | undefined> {
    try {
      return file && (await read(file));
    } catch (error) {
      this.warn(`${file!.path} is left out. ${causeOfDamage(error)}`);
      return undefined;
    }
  }
}
