import { addScaled, distance, dot, lerp, scale } from '../../../base/vector';
import type { Bounds, Vec3 } from '../../../viewer/types';
import { refsOf } from '../../core/element-set';
import { withParts } from '../../core/outline';
import { useApp } from '../../core/store';
import { changeView } from '../../core/view/steps';
import { currentViewer, openCard, setTool, type PointerTool } from '../viewport';
import { leavePlan } from './plan';
import { AXES, isUpright, MOST_PLANES, type SectionPlane, useSection } from './section-store';

/** In metres. */
const THINNEST_BOX = 0.01;
/** A new box stands off from what it holds by this share of its diagonal. */
const BOX_MARGIN = 0.02;

export const canAddPlane = (): boolean => useSection.getState().planes.length < MOST_PLANES;

function addPlane(plane: SectionPlane): void {
  const endsPlan = useSection.getState().plan !== null && !isUpright(plane);
  const add = (): void => {
    if (endsPlan) leavePlan();
    useSection.setState(({ planes }) => ({ planes: [...planes, plane].slice(0, MOST_PLANES) }));
  };
  changeView('Cut', add, { withCamera: endsPlan });
  openCard('cut');
}

/** The selection's box, or else that of all that is shown. */
function subjectBounds(): Bounds | null {
  const viewer = currentViewer()!;
  return viewer.bounds(refsOf(withParts(useApp.getState().selection))) ?? viewer.bounds();
}

/** Cuts through the middle of the selection or the model, and takes away the half that is towards the camera. */
export function addAxisPlane(axis: number): void {
  const bounds = subjectBounds();
  if (!bounds) return;
  const { position, target } = currentViewer()!.getCamera();
  const side = position[axis] - target[axis] < -1e-6 ? -1 : 1;
  addPlane({ point: lerp(bounds.min, bounds.max, 0.5), normal: scale(AXES[axis], side) });
}

export const facePicker: PointerTool = {
  hint: () => 'Click the face to cut along',
  click(place) {
    const hit = currentViewer()!.probe.pick(place);
    if (!hit?.normal) return;
    setTool(null);
    // A millimetre in, so that the cut shows at once.
    addPlane({ point: addScaled(hit.point, hit.normal, -0.001), normal: hit.normal });
  },
};

export function changePlane(index: number, change: Partial<SectionPlane>, dragging = false): void {
  useSection.setState(({ planes }) => ({ planes: planes.with(index, { ...planes[index], ...change }), dragging }));
}

/** The direction in which a plane's position is counted: its normal, or the opposite if that is nearer an axis. */
export function countingAxis(normal: Vec3): Vec3 {
  const main = normal.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  return scale(normal, Math.sign(main));
}

/** None for a slanted plane. */
export function axisNameOf(normal: Vec3): string | undefined {
  return ['X', 'Y', 'Z'][normal.findIndex((share) => Math.abs(share) > 1 - 1e-9)];
}

export function movePlane(index: number, position: number, dragging = false): void {
  const { point, normal } = useSection.getState().planes[index];
  const axis = countingAxis(normal);
  changePlane(index, { point: addScaled(point, axis, position - dot(axis, point)) }, dragging);
}

export function removePlane(index: number): void {
  useSection.setState(({ planes }) => ({ planes: planes.toSpliced(index, 1) }));
}

/** Puts the section box around the selection, or else around the model. */
export function fitBox(): void {
  const bounds = subjectBounds();
  if (!bounds) return;
  const margin = Math.max(THINNEST_BOX, distance(bounds.min, bounds.max) * BOX_MARGIN);
  useSection.setState({
    box: { min: addScaled(bounds.min, [1, 1, 1], -margin), max: addScaled(bounds.max, [1, 1, 1], margin) },
  });
  openCard('cut');
}

export function moveBoxSide(side: keyof Bounds, axis: number, position: number, dragging = false): void {
  const box = useSection.getState().box!;
  const allowed =
    side === 'min'
      ? Math.min(position, box.max[axis] - THINNEST_BOX)
      : Math.max(position, box.min[axis] + THINNEST_BOX);
  useSection.setState({ box: { ...box, [side]: box[side].with(axis, allowed) }, dragging });
}
