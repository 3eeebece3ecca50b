import { Matrix4, Vector3 } from 'three';
import type { Shape } from '../../geometry/mesh-batch';
import { toWorld } from '../../geometry/summaries';
import { type Boxes, forEachBox, unionOf } from './boxes';
import type { BoxedParts } from './extent';

/** A part that is longer than this share of the whole is split. */
const LONG = 0.2;
const SLICES = 128;
/** Keeps framing to a few milliseconds. */
const MOST_INDICES = 300_000;
/** A box, or a little more, gains nothing. */
const LEAST_INDICES = 100;
const CORNERS = { triangles: 3, lines: 2, points: 1 };

/** The parts' boxes, with those of long parts in slices: the box of a rail that runs north-east is mostly air. */
export function tightBoxes({ parts, boxes }: BoxedParts): Boxes {
  const longest = unionOf(boxes).getSize(new Vector3()).length() * LONG;
  const tight = boxes.slice();
  const added: number[] = [];
  let budget = MOST_INDICES;
  forEachBox(boxes, ({ min, max }, index) => {
    if (min.distanceTo(max) < longest) return;
    const { model, part } = parts[index];
    const shape = model.parts.shapes[part];
    const { length } = shape.indices;
    if (model.loading || length < LEAST_INDICES || length > budget) return;
    budget -= length;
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

function slicesOf(
  { kind, positions, indices }: Shape,
  matrix: number[],
  axis: number,
  [from, to]: number[],
): number[][] {
  const points = toWorld(positions, matrix);
  const slices: number[][] = [];
  for (let at = 0; at < indices.length; at++) {
    const lead = indices[at - (at % CORNERS[kind])];
    const slice = Math.max(0, Math.floor(((points[lead * 3 + axis] - from) / (to - from || 1)) * SLICES));
    const box = (slices[slice] ??= [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity]);
    for (let side = 0; side < 3; side++) {
      box[side] = Math.min(box[side], points[indices[at] * 3 + side]);
      box[side + 3] = Math.max(box[side + 3], points[indices[at] * 3 + side]);
    }
  }
  return slices.filter(Boolean);
}
