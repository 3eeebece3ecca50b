import { workProgramme } from '../../api/schedule';
import type { Programme } from '../../planning/programme/task';
import { modelOf } from '../sources';

export function programme(model: number): Programme {
  return workProgramme(modelOf(model));
}
