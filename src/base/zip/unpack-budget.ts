import { LintelError } from '../errors';
import { checkFileSize, LIMITS } from '../limits';

/** Counts all that comes out of one archive, nested ones included, and refuses bombs before memory is taken. */
export class UnpackBudget {
  private spent = 0;

  constructor(private packedBytes: number) {}

  /** For an archive that is still arriving: it has proved to be at least this long. */
  noteLength(packedBytes: number): void {
    this.packedBytes = Math.max(this.packedBytes, packedBytes);
  }

  spend(bytes: number): void {
    checkFileSize((this.spent += bytes), 'The content of the archive');
    if (this.spent <= Math.max(LIMITS.bytesAtAnyRatio, this.packedBytes * LIMITS.packingRatio)) return;
    throw new LintelError(
      'too-large',
      `The archive unpacks to more than ${LIMITS.packingRatio} times its size, which is the limit. If you trust it, unpack it and open the model inside.`,
    );
  }
}

export function damagedArchive(kind: string, cause: string): LintelError {
  return new LintelError(
    'damaged-archive',
    `The ${kind} file is cut off or damaged (${cause}). Download or pack it again.`,
  );
}
