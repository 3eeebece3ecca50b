import { federateModels } from '../../api/federate';
import type { Position } from '../../geometry/federation';
import { modelOf } from '../sources';

export function positions(models: number[], useMaps: boolean, firstMatrix?: number[]): Position[] {
  return federateModels(models.map(modelOf), { useMaps, firstMatrix });
}
