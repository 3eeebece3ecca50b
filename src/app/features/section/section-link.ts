import { normalize } from '../../../base/vector';
import { isRecord } from '../../core/storage';
import { isCoordinate, isVec3, rounded } from '../../core/view/link-values';
import { MOST_CUTS, MOST_PLANES, NO_SECTION, type SectionState } from './section-store';

export function saveSection({ planes, box, plan }: SectionState): unknown {
  if (planes.length === 0 && !box && !plan) return undefined;
  return {
    ...(planes.length > 0 && { planes: planes.map(({ point, normal }) => [rounded(point), rounded(normal, 9)]) }),
    ...(box && { box: [rounded(box.min), rounded(box.max)] }),
    ...(plan && { plan: [plan.floor, plan.cut] }),
  };
}

/** Keeps what is sound of a saved section. */
export function readSection(value: unknown): SectionState {
  if (!isRecord(value)) return NO_SECTION;
  const listOf = (list: unknown): unknown[] => (Array.isArray(list) ? list : []);
  const planes = listOf(value.planes).flatMap((plane) => {
    const [point, direction] = listOf(plane);
    const normal = isVec3(direction) && normalize(direction);
    return isVec3(point) && normal ? [{ point, normal }] : [];
  });
  const [min, max] = listOf(value.box);
  const [floor, cut] = listOf(value.plan);
  return {
    planes: planes.slice(0, value.box || value.plan ? MOST_PLANES : MOST_CUTS),
    box: isVec3(min) && isVec3(max) && min.every((least, axis) => least < max[axis]) ? { min, max } : null,
    plan: isCoordinate(floor) && isCoordinate(cut) ? { floor, cut } : null,
  };
}
