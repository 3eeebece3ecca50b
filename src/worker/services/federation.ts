import { federate, type Position } from '../../geometry/federation';
import { fileOf } from '../models';

export function positions(models: number[], useMaps: boolean, firstMatrix?: number[]): Position[] {
  return federate(models.map(fileOf), useMaps, firstMatrix);
}
