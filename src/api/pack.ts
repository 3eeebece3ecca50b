import { LintelError, type Warning } from '../base/errors';
import type { Pace } from '../base/progress';
import { writePack } from '../formats/packed/write-pack';
import { readingWarnings } from './info';
import { streamMeshes } from './measure';
import type { OpenModel } from './model';

export interface PackRequest {
  /** The model's name inside the zip, without its ending. */
  name?: string;
}

export interface PackedModel {
  bytes: Uint8Array<ArrayBuffer>;
  /** From reading and from meshing. */
  warnings: Warning[];
}

/** The name inside the zip that a path asks for. */
export function packRequestFor(path: string): PackRequest {
  const name = /([^\\/]*)\.ifczip$/i.exec(path)?.[1];
  if (name === undefined) throw new LintelError('usage', `A packed model must end in .ifczip, and ${path} does not.`);
  return { name };
}

/** The model with its edits, as an ifcZIP that also holds its tree and its meshes, so that a link to it opens at once. */
export async function pack(model: OpenModel, { name }: PackRequest = {}, pace?: Pace): Promise<PackedModel> {
  // Not a path, and not what readers pass over as a hidden file.
  const entryName = name?.replace(/[\\/:]/g, '_').replace(/^\.+/, '') || 'model';
  const { bytes, warnings } = await writePack(model.file, entryName, streamMeshes(model, undefined, pace), pace);
  return { bytes, warnings: [...readingWarnings([model]), ...warnings] };
}
