import { dot, scale, subtract, addScaled } from '../../../base/vector';
import type { Bounds, Vec3 } from '../../../viewer/types';
import { isCardOpen, openCard } from '../viewport';
import { AXES, cutPlanesOf, MOST_CUTS, useSection, type SectionPlane } from './section-store';

/** How far the cosine between a normal and an axis may be from 1, for the side of a box. */
const SQUARE = 1e-9;

/** Every plane that cuts the view, with the sides of the box. Each has its point as near to `near` as it can. */
export function currentCuts(near: Vec3): SectionPlane[] {
  return cutPlanesOf(useSection.getState()).map(({ normal, offset }) => ({
    point: addScaled(near, normal, offset - dot(normal, near)),
    normal,
  }));
}

/** The box whose sides are exactly these planes, if they are square to the axes. */
function boxOf(planes: SectionPlane[]): Bounds | null {
  const sides = (sign: number): number[] =>
    AXES.map((axis, at) => planes.find(({ normal }) => dot(normal, scale(axis, sign)) > 1 - SQUARE)?.point[at] ?? NaN);
  const [min, max] = [sides(-1), sides(1)] as Vec3[];
  return planes.length === 6 && subtract(max, min).every((size) => size > 0) ? { min, max } : null;
}

/** Makes these the only cuts. Gives the number of planes that the view has no room for. */
export function replaceCuts(planes: SectionPlane[]): number {
  const box = boxOf(planes);
  if (isCardOpen('plan')) openCard(null);
  useSection.setState({ planes: box ? [] : planes.slice(0, MOST_CUTS), box, plan: null, dragging: false });
  return Math.max(0, planes.length - MOST_CUTS);
}
