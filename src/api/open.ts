import { LintelError } from '../base/errors';
import { checkFileSize } from '../base/limits';
import type { Pace } from '../base/progress';
import type { MeshWorkers } from '../geometry/pool/mesh-workers';
import { openFile } from '../step/open-file';
import { meshedOnDemand, type OpenModel } from './model';

/** The content of an IFC, ifcXML, zip or gzip file. Bytes are used in place: do not change them afterwards. */
export type ModelSource = Uint8Array | ArrayBuffer | Blob;

export interface OpenModelOptions {
  /** The encoding of the model's text, such as `windows-1251`. It is detected if left out. */
  encoding?: string;
  /** The file's name, for reports and for results that span models. */
  name?: string;
}

async function bytesOf(source: ModelSource): Promise<Uint8Array> {
  if (source instanceof Blob) {
    checkFileSize(source.size);
    return new Uint8Array(await source.arrayBuffer());
  }
  if (typeof source?.byteLength !== 'number') {
    throw new LintelError('usage', "openModel takes a file's bytes or a Blob. Read or fetch the file first.");
  }
  return ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
}

/** Opens a model. Of a zip with several, it opens the first and warns. */
export async function open(
  source: ModelSource,
  { encoding, name }: OpenModelOptions,
  workersFor: (fileSize: number) => MeshWorkers,
  pace?: Pace,
): Promise<OpenModel> {
  const onProgress = (fraction: number): void => pace?.report?.(fraction, 1, 'Reading');
  const file = await openFile(await bytesOf(source), { encoding, onProgress });
  await pace?.pause();
  return meshedOnDemand(file, name, workersFor(file.bytes.length));
}
