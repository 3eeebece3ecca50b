import { LintelError } from '../../base/errors';
import { fileOf } from '../models';
import { readBlob } from '../read-source';
import {
  MAX_SOURCE_BYTES,
  readDescriptions,
  templateDescriptions,
  type Descriptions,
} from '../../panels/reference/read-descriptions';

export async function read(source: Blob): Promise<Descriptions> {
  if (source.size > MAX_SOURCE_BYTES) {
    throw new LintelError('too-large', `A file of descriptions may be at most ${MAX_SOURCE_BYTES / 2 ** 20} MB.`);
  }
  return readDescriptions(await readBlob(source));
}

/** The descriptions of an open file that holds templates and no model. */
export function ofLibrary(model: number): Descriptions {
  const file = fileOf(model);
  return file.idsOfClass('IfcProduct').length > 0 ? new Map<string, string>() : templateDescriptions(file);
}
