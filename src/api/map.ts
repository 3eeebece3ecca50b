import { mapModel, type MappingOptions } from '../author/mapping/map-model';
import type { OpenModel } from './model';

/** Applies a file of mapping rules, given as its XML, as one step. */
export function applyMapping(
  { file }: OpenModel,
  rules: string | Uint8Array,
  options?: MappingOptions,
): ReturnType<typeof mapModel> {
  return mapModel(file, rules, options);
}
