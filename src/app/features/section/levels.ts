import { transformPoint } from '../../../base/matrix';
import type { ElementRef } from '../../core/element-set';
import type { OpenModel } from '../../core/store';
import { places } from '../viewport';

/** The storeys, of all models and buildings, that share a floor height. */
export interface Level {
  name: string;
  /** In world metres. */
  floor: number;
  storeys: ElementRef[];
}

/** In metres. */
export const SAME_LEVEL = 0.01;
/** Storeys of one name are one level though their floors are this far apart, as in neighbouring buildings. */
const NAMESAKES = 0.5;

/** From the top down. */
export async function findLevels(models: OpenModel[]): Promise<Level[]> {
  const levels: Level[] = [];
  for (const { id: model, matrix } of models.filter(({ visible }) => visible)) {
    for (const { id, name, origin } of await places.storeys(model)) {
      const floor = (matrix ? transformPoint(Array.from(matrix), origin) : origin)[2];
      const level = levels.find(
        (other) => Math.abs(other.floor - floor) < (other.name === name ? NAMESAKES : SAME_LEVEL),
      );
      if (level) level.storeys.push({ model, id });
      else levels.push({ name, floor, storeys: [{ model, id }] });
    }
  }
  return levels.sort((a, b) => b.floor - a.floor);
}
