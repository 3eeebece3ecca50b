import { federateModels } from '../../api/federate';
import type { Position } from '../../geometry/federation';
import { previewedModels } from '../models';
import { modelOf } from '../sources';

export function positions(models: number[], useMaps: boolean, firstMatrix?: number[]): Position[] {
  const known = models.map((model) => previewedModels.get(model)?.preview.source.whereabouts ?? modelOf(model));
  return federateModels(known, { useMaps, firstMatrix });
}
