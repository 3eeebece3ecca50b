import { Matrix4, Vector3 } from 'three';
import type { Shape } from '../../geometry/mesh-batch';
import { toWorld } from '../../geometry/summaries';
import { type Boxes, forEachBox, unionOf } from './boxes';
import type { BoxedParts } from './extent';

/** A part that is longer than this share of the whole is split. */
const LONG = 0.2;
const SLICES = 128;
/** These keep framing to some milliseconds. */
const MOST_PARTS = 24;
const MOST_INDICES = 200_000;
const CORNERS = { triangles: 3, lines: 2, points: 1 };

/** The parts' boxes, with those of long parts in slices: the box of a rail that runs north-east is mostly air. */
export function tightBoxes({ parts, boxes }: BoxedParts): Boxes {
  const longest = unionOf(boxes).getSize(new Vector3()).length() * LONG;
  const tight = boxes.slice();
  const added: number[] = [];
  const left = { parts: MOST_PARTS, indices: MOST_INDICES };
  forEachBox(boxes, ({ min, max }, index) => {
    if (min.distanceTo(max) <= longest) return;
    const { model, part } = parts[index];
    const shape = model.parts.shapes[part];
    if (model.loading || shape.indices.length > left.indices || left.parts-- <= 0) return;
    left.indices -= shape.indices.length;
    const { elements } = model.parts.matrixOf(part, new Matrix4()).premultiply(model.matrix);
    const axis = max.x - min.x > max.y - min.y ? 0 : 1;
    const [first, ...others] = slicesOf(shape, elements, axis, [min.getComponent(axis), max.getComponent(axis)]);
    tight.set(first, index * 6);
    added.push(...others.flat());
  });
  const all = new Float64Array(tight.length + added.length);
  all.set(tight);
  all.set(added, tight.length);
  return all;
}

/** The box of what lies in each slice of a range along an axis, from the stretch of every side that crosses it. */
function slicesOf(
  { kind, positions, indices }: Shape,
  matrix: number[],
  axis: number,
  [from, to]: number[],
): number[][] {
  const points = toWorld(positions, matrix);
  const placeOf = (vertex: number): number =>
    Math.max(0, ((points[vertex * 3 + axis] - from) / (to - from || 1)) * SLICES);
  const slices: number[][] = [];
  const include = (slice: number, a: number, b: number, share: number): void => {
    const box = (slices[slice] ??= [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity]);
    for (let side = 0; side < 3; side++) {
      const value = points[a * 3 + side] * (1 - share) + points[b * 3 + side] * share;
      box[side] = Math.min(box[side], value);
      box[side + 3] = Math.max(box[side + 3], value);
    }
  };
  const corners = CORNERS[kind];
  for (let at = 0; at < indices.length; at++) {
    const a = indices[at];
    const b = indices[at % corners === corners - 1 ? at - corners + 1 : at + 1];
    const start = placeOf(a);
    const end = placeOf(b);
    include(Math.floor(start), a, b, 0);
    for (let border = Math.floor(Math.min(start, end)) + 1; border <= Math.max(start, end); border++) {
      const share = (border - start) / (end - start);
      include(border - 1, a, b, share);
      include(border, a, b, share);
    }
  }
  return slices.filter(Boolean);
}
