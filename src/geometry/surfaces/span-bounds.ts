import { cross, distance, dot, length, normalize, subtract, type Vec3 } from '../../base/vector';
import type { ItemMesh } from '../item-mesh';
import { addTriangle, addVertices, emptyMesh } from '../solids/loft';
import { COPLANAR_RADIANS } from '../tolerances';

/**
 * The ruled face that its bounds fix without any surface: between two closed loops, or between the two curved sides of
 * a loop whose other sides are straight. Gives `undefined` for other bounds. `corners` are the places of the vertices, so an edge between two of them is straight.
 */
export function ruledBetween(loops: Vec3[][], corners: Set<string>): ItemMesh | undefined {
  const rails =
    loops.length === 2
      ? railsOfTube(loops[0], loops[1])
      : loops.length === 1
        ? railsOfStrip(loops[0], corners)
        : undefined;
  return rails && stitch(...rails);
}

function railsOfTube(first: Vec3[], second: Vec3[]): [Vec3[], Vec3[]] | undefined {
  const [middle, otherMiddle] = [middleOf(first), middleOf(second)];
  const along = subtract(otherMiddle, middle);
  const facing = normalize(areaOf(first));
  // Loops side by side are an outline and its hole.
  if (!facing || Math.abs(dot(facing, along)) <= length(along) / 4) return undefined;
  const arm = subtract(first[0], middle);
  const miss = (point: Vec3): number => distance(subtract(point, otherMiddle), arm);
  const back = dot(areaOf(second), facing) > 0 ? second : second.toReversed();
  const start = back.indexOf(back.reduce((nearest, point) => (miss(point) < miss(nearest) ? point : nearest)));
  return [
    [...first, first[0]],
    [...back.slice(start), ...back.slice(0, start + 1)],
  ];
}

/** The two rulings are straight edges that run opposite ways, and the rails are what lies between them. */
function railsOfStrip(loop: Vec3[], corners: Set<string>): [Vec3[], Vec3[]] | undefined {
  const after = (at: number): Vec3 => loop[(at + 1) % loop.length];
  const side = (at: number): Vec3 => subtract(after(at), loop[at]);
  const straight = [...loop.keys()].filter((at) => corners.has(String(loop[at])) && corners.has(String(after(at))));
  const longest = straight.sort((a, b) => length(side(b)) - length(side(a)))[0];
  const others = straight.filter((at) => ![0, 1, loop.length - 1].includes(Math.abs(at - longest)));
  if (others.length === 0) return undefined;
  const against = (at: number): number => -dot(side(at), side(longest));
  const opposite = others.reduce((best, at) => (against(at) > against(best) ? at : best));
  const [first, second] = [Math.min(longest, opposite), Math.max(longest, opposite)];
  return [loop.slice(first + 1, second + 1), [...loop.slice(second + 1), ...loop.slice(0, first + 1)].reverse()];
}

/** Triangles between two rails that run the same way, joining points at like shares of their lengths. */
function stitch(near: Vec3[], far: Vec3[]): ItemMesh {
  const mesh = emptyMesh();
  const [nearStart, farStart] = [addVertices(mesh, near), addVertices(mesh, far)];
  const across = normalize(subtract(far[0], near[0]));
  const isExtruded =
    across &&
    length(cross(across, subtract(far.at(-1)!, near.at(-1)!))) <=
      COPLANAR_RADIANS * distance(far.at(-1)!, near.at(-1)!);
  const [nearShares, farShares] = [near, far].map((rail) => sharesAlong(rail, isExtruded ? across : undefined));
  for (let i = 0, j = 0; i < near.length - 1 || j < far.length - 1;) {
    const takesNear = j === far.length - 1 || (i < near.length - 1 && nearShares[i + 1] <= farShares[j + 1]);
    addTriangle(mesh, nearStart + i, takesNear ? nearStart + i + 1 : farStart + j + 1, farStart + j);
    if (takesNear) i++;
    else j++;
  }
  return mesh;
}

/** Seen along the rulings, if they are parallel, so that a slanted end does not twist them. */
function sharesAlong(rail: Vec3[], rulings: Vec3 | undefined): number[] {
  let reached = 0;
  const lengths = rail.map((point, at) => {
    const step = subtract(point, rail[Math.max(0, at - 1)]);
    return (reached += length(rulings ? cross(step, rulings) : step));
  });
  return lengths.map((part) => part / reached || 0);
}

function middleOf(loop: Vec3[]): Vec3 {
  const mean = (axis: number): number => loop.reduce((sum, point) => sum + point[axis], 0) / loop.length;
  return [mean(0), mean(1), mean(2)];
}

/** Twice a loop's area, as a vector along its normal. */
export function areaOf(loop: Vec3[]): Vec3 {
  const sum: Vec3 = [0, 0, 0];
  for (let at = 2; at < loop.length; at++) {
    const part = cross(subtract(loop[at - 1], loop[0]), subtract(loop[at], loop[0]));
    for (let axis = 0; axis < 3; axis++) sum[axis] += part[axis];
  }
  return sum;
}
