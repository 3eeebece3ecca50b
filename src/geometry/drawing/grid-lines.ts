import { transformPoint } from '../../base/matrix';
import { lerp, type Vec2, type Vec3 } from '../../base/vector';
import type { GridAxis } from '../annotation/grid-axes';
import { planKeyOf } from '../annotation/plan-key';
import { type Box, distanceBetween } from '../booleans/rings';
import { clipToPlanes } from '../section/clip';
import { flattened, inPlane } from './cut-faces';
import type { CutView } from './cut-view';
import { type GridLine, PAPER } from './drawing';
import { sidesOf } from './edges-beyond';

/** The grid axes as a drawing shows them, within a box: from above, or as uprights where a section crosses them. */
export function gridLinesIn(axes: GridAxis[], { toView, isLevel }: CutView, box: Box, scale: number): GridLine[] {
  const inView = axes.map((axis) => ({ ...axis, points: axis.points.map((point) => transformPoint(toView, point)) }));
  const flat = inView.flatMap((axis) =>
    (isLevel ? [within(axis.points, box)] : uprights(axis.points, box)).map((points) => ({ ...axis, points })),
  );
  const distinct = new Map(flat.filter(({ points }) => points.length > 1).map((axis) => [planKeyOf(axis), axis]));
  return [...distinct.values()].map(({ tag, points }) => withBubbles(points.map(flattened), tag, scale));
}

function within(points: Vec3[], box: Box): Vec3[] {
  const pieces = points.slice(1).map((to, at) => clipToPlanes([points[at], to], sidesOf(box)));
  return pieces.filter((piece) => piece.length === 2).flatMap((piece, at) => (at === 0 ? piece : [piece[1]]));
}

function uprights(points: Vec3[], [west, south, east, north]: Box): Vec3[][] {
  return points.slice(1).flatMap((to, at) => {
    const from = points[at];
    if (from[2] > 0 === to[2] > 0) return [];
    const [x] = lerp(from, to, from[2] / (from[2] - to[2]));
    return x < west || x > east ? [] : [[inPlane([x, south]), inPlane([x, north])]];
  });
}

function withBubbles(points: Vec2[], tag: string, scale: number): GridLine {
  const past = (end: Vec2, before: Vec2): Vec2 => {
    const share = (PAPER.bubble * scale) / (distanceBetween(end, before) || 1);
    return flattened(lerp(inPlane(end), inPlane(before), -share));
  };
  const centers = tag ? [past(points[0], points[1]), past(points.at(-1)!, points.at(-2)!)] : [];
  const size = Math.min(PAPER.text * 1.2, (PAPER.bubble * 2.8) / tag.length) * scale;
  return { points, bubbles: centers.map((at) => ({ at, text: tag, size })) };
}
