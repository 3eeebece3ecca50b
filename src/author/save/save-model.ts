import { joinBytes } from '../../base/bytes';
import type { StepFile } from '../../step/step-file';
import { stepChunks } from './step-chunks';

export interface SaveOptions {
  /** `ifc` if left out. A zip also takes the images that came with the model. */
  format?: 'ifc' | 'ifczip';
  /** The model's name inside a zip, without its ending. */
  name?: string;
  /** The record numbers of the only elements to write. */
  only?: Iterable<number>;
}

/** The format and the name that a path asks for; `undefined` if it ends in neither .ifc nor .ifczip. */
export function saveOptionsFor(path: string): SaveOptions | undefined {
  const [, name, ending] = /([^\\/]*)\.(ifc|ifczip)$/i.exec(path) ?? [];
  return ending ? { name: name || undefined, format: ending.toLowerCase() as SaveOptions['format'] } : undefined;
}

/** A zip of a model's text and the images that came with the file. */
export async function withImages(file: StepFile, name: string, model: Uint8Array): Promise<Uint8Array<ArrayBuffer>> {
  const { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } = await import('@zip.js/zip.js/lib/zip-core-native.js');
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false });
  await zip.add(`${name}.ifc`, new Uint8ArrayReader(model));
  for (const [path, bytes] of file.resources) {
    // A path that leads out of the archive would unpack to a place that the user does not expect.
    if (!/^[\\/]|:|(^|[\\/])\.\.([\\/]|$)/.test(path)) await zip.add(path, new Uint8ArrayReader(bytes));
  }
  return zip.close();
}

/** The model with its edits, as STEP, or as STEP in a zip. */
export async function saveModel(file: StepFile, options: SaveOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  const { format = 'ifc', name = 'model', only } = options;
  const model = joinBytes(only ? (await import('./subset')).subsetChunks(file, only) : stepChunks(file));
  return format === 'ifczip' ? withImages(file, name, model) : model;
}
