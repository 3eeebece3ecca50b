import { transformPoint } from '../../../base/matrix';
import { NAMESAKES_APART, type StoreyPlan } from '../../../geometry/section/storey-plan';
import { has, refsOf, setOf, type ElementRef } from '../../core/element-set';
import { outlineOf, withContents } from '../../core/outline';
import { useApp, type ListedModel } from '../../core/store';
import { places } from '../viewport';

/** The storeys, of all models and buildings, that share a floor height. */
export interface Level {
  name: string;
  /** In world metres. */
  floor: number;
  storeys: ElementRef[];
}

/** In metres. */
const SAME_LEVEL = 0.01;

/** From the top down. */
export async function findLevels(models: ListedModel[]): Promise<Level[]> {
  const levels: Level[] = [];
  for (const { id: model, matrix } of models.filter(({ visible }) => visible)) {
    for (const { id, name, origin } of await places.storeys(model)) {
      const floor = (matrix ? transformPoint(Array.from(matrix), origin) : origin)[2];
      const level = levels.find(
        (other) => Math.abs(other.floor - floor) < (other.name === name ? NAMESAKES_APART : SAME_LEVEL),
      );
      if (level) level.storeys.push({ model, id });
      else levels.push({ name, floor, storeys: [{ model, id }] });
    }
  }
  return levels.sort((a, b) => b.floor - a.floor);
}

export const isPlanOf = (level: Level, plan: StoreyPlan | null): boolean =>
  plan !== null && Math.abs(plan.floor - level.floor) < SAME_LEVEL;

export const contentsOf = (level: Level): ElementRef[] => refsOf(withContents(setOf(level.storeys)));

/** Whether the level holds elements, and the user has hidden them all or isolated only others. */
export function isLevelHidden(level: Level): boolean {
  const { hidden, isolated } = useApp.getState().visibility;
  if (hidden.size === 0 && !isolated) return false;
  const shaped = contentsOf(level).filter(
    ({ model, id }) => outlineOf(model)?.data.shaped[outlineOf(model)!.rowOf(id)!],
  );
  return shaped.length > 0 && shaped.every((element) => has(hidden, element) || (isolated && !has(isolated, element)));
}
