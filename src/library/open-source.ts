import { LintelError } from '../base/errors';
import { checkFileSize } from '../base/limits';
import { openFile } from '../step/open-file';
import type { StepFile } from '../step/step-file';

/** The content of an IFC, ifcXML, zip or gzip file. Bytes are used in place: do not change them afterwards. */
export type ModelSource = Uint8Array | ArrayBuffer | Blob;

export interface OpenModelOptions {
  /** The encoding of the model's text, such as `windows-1251`. It is detected if left out. */
  encoding?: string;
}

export async function openSource(source: ModelSource, { encoding }: OpenModelOptions = {}): Promise<StepFile> {
  if (source instanceof Blob) {
    checkFileSize(source.size);
    return openSource(await source.arrayBuffer(), { encoding });
  }
  if (typeof source?.byteLength !== 'number') {
    throw new LintelError('usage', "openModel takes a file's bytes or a Blob. Read or fetch the file first.");
  }
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
  return openFile(bytes, { encoding });
}
