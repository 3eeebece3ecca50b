import { lineUp, type Position } from '../../geometry/federation';
import { fileOf } from '../models';

export function positions(models: number[], useMaps: boolean, firstMatrix?: number[]): Position[] {
  return lineUp(models.map(fileOf), useMaps, firstMatrix);
}
