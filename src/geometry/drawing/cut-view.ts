import { fromAxes, invertAffine, type Matrix } from '../../base/matrix';
import { cross, perpendicular, scale, Y_AXIS, Z_AXIS } from '../../base/vector';
import { type CutPlane, planeInFrame } from '../section/plane';
import { type StoreyPlan, undersideOf } from '../section/storey-plan';
import { LEVEL_RADIANS } from '../tolerances';

/** A plan, or a section as seen from the side that its plane cuts away. `limits` cut away more, as a box does. */
export type DrawnCut = ({ plan: StoreyPlan } | { section: CutPlane }) & { limits?: CutPlane[] };

/** The frame of a drawing: the cut is its XY plane, and what is drawn lies below that. */
export interface CutView {
  toView: Matrix;
  /** The cut looks straight down or up. */
  isLevel: boolean;
  /** In that frame, the other planes that bound what is drawn. */
  limits: CutPlane[];
}

/** The cut itself, in the frame of its view. */
export const VIEW_PLANE: CutPlane = { normal: Z_AXIS, offset: 0 };

export function viewOfCut(cut: DrawnCut): CutView {
  const { normal, offset } = 'plan' in cut ? { normal: Z_AXIS, offset: cut.plan.cut } : cut.section;
  const isLevel = Math.abs(normal[2]) >= Math.cos(LEVEL_RADIANS);
  const up = perpendicular(normal, isLevel ? Y_AXIS : Z_AXIS);
  const frame = fromAxes(cross(up, normal), up, normal, scale(normal, offset));
  const floor = 'plan' in cut ? [{ normal: scale(Z_AXIS, -1), offset: -undersideOf(cut.plan) }] : [];
  const limits = [...(cut.limits ?? []), ...floor].map((plane) => planeInFrame(plane, frame));
  return { toView: invertAffine(frame), isLevel, limits };
}
