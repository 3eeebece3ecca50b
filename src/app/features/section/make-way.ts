import { dot } from '../../../base/vector';
import { undersideOf } from '../../../geometry/section/storey-plan';
import type { Bounds } from '../../../viewer/types';
import { reachAlong } from './outlines';
import { leavePlan } from './plan';
import { useSection } from './section-store';

/** Removes the cuts that would take all of a box away, and leaves a plan that does not show it. */
export function makeWayFor(target: Bounds): void {
  const { planes, box, plan } = useSection.getState();
  const harmless = planes.filter(({ normal, point }) => reachAlong(target, normal)[0] < dot(normal, point));
  if (harmless.length < planes.length) useSection.setState({ planes: harmless });
  const isOutside = (axis: number): boolean => target.min[axis] > box!.max[axis] || target.max[axis] < box!.min[axis];
  if (box && [0, 1, 2].some(isOutside)) useSection.setState({ box: null });
  if (plan && (target.min[2] > plan.cut || target.max[2] < undersideOf(plan))) leavePlan();
}
