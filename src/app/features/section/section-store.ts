import { dot, scale, X_AXIS, Y_AXIS, Z_AXIS } from '../../../base/vector';
import type { StoreyPlan } from '../../../geometry/section/storey-plan';
import type { Bounds, CutPlane, Vec3 } from '../../../viewer/types';
import { defineStore } from '../../core/define-store';

/** Cuts away what lies on the side that its unit normal points to. Its handle sits at the point. */
export interface SectionPlane {
  point: Vec3;
  normal: Vec3;
}

export interface SectionState {
  planes: SectionPlane[];
  box: Bounds | null;
  plan: StoreyPlan | null;
}

/** What the viewer takes. A viewpoint from another program may use them all as planes. */
export const MOST_CUTS = 10;
/** What a person can add. With a box and a plan, this makes ten. */
export const MOST_PLANES = 3;
export const AXES = [X_AXIS, Y_AXIS, Z_AXIS];
export const NO_SECTION: SectionState = { planes: [], box: null, plan: null };

/** `dragging` lets the viewer draw roughly for now. */
export const useSection = defineStore<SectionState & { dragging: boolean }>({ ...NO_SECTION, dragging: false });

export function hasCut(): boolean {
  const { planes, box, plan } = useSection.getState();
  return planes.length > 0 || box !== null || plan !== null;
}

export function cutPlanesOf({ planes, box, plan }: SectionState): CutPlane[] {
  const sides = (bounds: Bounds): CutPlane[] =>
    AXES.flatMap((axis, index) => [
      { normal: axis, offset: bounds.max[index] },
      { normal: scale(axis, -1), offset: -bounds.min[index] },
    ]);
  return [
    ...planes.map(({ point, normal }) => ({ normal, offset: dot(normal, point) })),
    ...(box ? sides(box) : []),
    ...(plan ? [{ normal: Z_AXIS, offset: plan.cut }] : []),
  ];
}

export const isUpright = ({ normal }: SectionPlane): boolean => Math.abs(normal[2]) < 0.01;
