import { joinBytes } from '../../base/bytes';
import { writeZip, type ZipFile } from '../../base/zip/write-zip';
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

/** The images that came with the file, as a zip takes them. */
export function imageFiles(file: StepFile): ZipFile[] {
  // A path that leads out of the archive would unpack to a place that the user does not expect.
  const inside = [...file.resources].filter(([path]) => !/^[\\/]|:|(^|[\\/])\.\.([\\/]|$)/.test(path));
  return inside.map(([path, bytes]) => ({ path, bytes }));
}

/** A zip of a model's text and the images that came with the file. */
export function withImages(file: StepFile, name: string, model: Uint8Array): Promise<Uint8Array<ArrayBuffer>> {
  return writeZip([{ path: `${name}.ifc`, bytes: model }, ...imageFiles(file)]);
}

/** The model with its edits, as STEP, or as STEP in a zip. */
export async function saveModel(file: StepFile, options: SaveOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  const { format = 'ifc', name = 'model', only } = options;
  const model = joinBytes(only ? (await import('./subset')).subsetChunks(file, only) : stepChunks(file));
  return format === 'ifczip' ? withImages(file, name, model) : model;
}
