import type { Pace } from '../base/progress';
import type { MeshWorkers } from '../geometry/pool/mesh-workers';
import { openFile } from '../step/open-file';
import { bytesOfSource, type FileSource } from './file-source';
import { meshedOnDemand, type OpenModel } from './model';

/** The content of an IFC, ifcXML, zip or gzip file. Bytes are used in place: do not change them afterwards. */
export type ModelSource = FileSource;

export interface OpenModelOptions {
  /** The encoding of the model's text, such as `windows-1251`. It is detected if left out. */
  encoding?: string;
  /** The file's name, for reports and for results that span models. */
  name?: string;
}

/** Opens a model. Of a zip with several, it opens the first and warns. */
export async function open(
  source: ModelSource,
  { encoding, name }: OpenModelOptions,
  workersFor: (fileSize: number) => MeshWorkers,
  pace?: Pace,
): Promise<OpenModel> {
  const onProgress = (fraction: number): void => pace?.report?.(fraction, 1, 'Reading');
  const file = await openFile(await bytesOfSource(source, 'openModel'), { encoding, onProgress });
  await pace?.pause();
  return meshedOnDemand(file, name, workersFor(file.bytes.length));
}
