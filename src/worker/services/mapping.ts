import { applyMapping } from '../../api/map';
import type { MappingOptions } from '../../author/mapping/map-model';
import { modelOf } from '../sources';

export function map(model: number, rules: Uint8Array, options: MappingOptions): ReturnType<typeof applyMapping> {
  return applyMapping(modelOf(model), rules, options);
}
