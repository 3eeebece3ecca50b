import { checkDocumentationSize } from '../../step/ifcdoc';
import { fileOf } from '../models';
import { readBlob } from '../read-source';
import {
  type Documentation,
  readDocumentation,
  templateDescriptions,
  type Descriptions,
} from '../../panels/reference/read-descriptions';

export async function read(source: Blob): Promise<Documentation> {
  checkDocumentationSize(source.size);
  return readDocumentation(await readBlob(source));
}

/** The descriptions of an open file that holds templates and no model. */
export function ofLibrary(model: number): Descriptions {
  const file = fileOf(model);
  return file.idsOfClass('IfcProduct').length > 0 ? new Map<string, string>() : templateDescriptions(file);
}
