import { saveModel, saveOptionsFor, type SaveOptions } from '../author/save/save-model';
import { subsetWarnings } from '../author/save/subset-warnings';
import { LintelError, type Warning } from '../base/errors';
import type { Pace } from '../base/progress';
import { idsOf, isEverything, selectForWriting } from './elements';
import type { OpenModel } from './model';

export interface SaveRequest extends Pick<SaveOptions, 'format' | 'name'> {
  /** Only the elements that match, as a valid model. An empty query means the whole model. */
  where?: string;
}

export interface SavedModel {
  bytes: Uint8Array<ArrayBuffer>;
  elements: number;
  warnings: Warning[];
  /** The revision of the model that the bytes hold in full. A part has none. */
  revision?: number;
}

/** The format and the name inside a zip that a path asks for. */
export function saveRequestFor(path: string): SaveRequest {
  const request = saveOptionsFor(path);
  if (!request) throw new LintelError('usage', `The output must end in .ifc or .ifczip, and ${path} does not.`);
  return request;
}

/** The model with its edits, or the part of it that is asked for. */
export async function save(
  model: OpenModel,
  { format = 'ifc', name, where }: SaveRequest = {},
  pace?: Pace,
): Promise<SavedModel> {
  if (format !== 'ifc' && format !== 'ifczip') {
    throw new LintelError('usage', `A model is saved as ifc or ifczip, not as ${String(format)}.`);
  }
  const { matches, count, warnings } = await selectForWriting([model], where, pace);
  const isWhole = !model.ids && isEverything(where);
  const { revision } = model.file;
  const only = isWhole ? undefined : idsOf(matches[0]);
  if (only) warnings.push(...subsetWarnings(model.file, only));
  const bytes = await saveModel(model.file, { format, name, only });
  return { bytes, elements: count, warnings, revision: isWhole ? revision : undefined };
}
