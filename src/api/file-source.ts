import { LintelError } from '../base/errors';
import { checkFileSize } from '../base/limits';

export type FileSource = Uint8Array | ArrayBuffer | Blob;

/** `caller` names the function in the refusal of anything else, such as a path. */
export async function bytesOfSource(source: FileSource, caller: string): Promise<Uint8Array> {
  if (source instanceof Blob) {
    checkFileSize(source.size);
    return new Uint8Array(await source.arrayBuffer());
  }
  if (typeof source?.byteLength !== 'number') {
    throw new LintelError('usage', `${caller} takes a file's bytes or a Blob. Read or fetch the file first.`);
  }
  return ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
}
