import { determinant } from '../../base/matrix';
import { cross, dot, length, normalize, subtract, X_AXIS, Z_AXIS, type Vec3 } from '../../base/vector';
import { toWorld } from '../summaries';
import type { PlacedMesh } from './element-mesh';
import { LEAST_EXTENT_METRES } from '../tolerances';

/** One of the three directions of a box. */
export interface BoxSide {
  axis: Vec3;
  extent: number;
}

/** The corners of a surface, and its faces gathered by the way that they look. */
export interface TriangleSurface {
  points: Float64Array[];
  /** For each direction, the sum of its triangles' outward normals, each as long as its triangle's area. */
  faces: Vec3[];
}

/** Normals count as one direction if they agree to this many parts. */
const DIRECTION_STEPS = 500;
const TRIED_DIRECTIONS = 4;
/** The sine of the least angle between two directions that fix a frame. */
const LEAST_SINE = 0.05;
/** A tilted box must be this much smaller than an upright one to be preferred. */
const TILT_GAIN = 0.9;
/** Up to about six degrees from the vertical. */
const UPRIGHT_COSINE = 0.995;

export function surfaceOf(parts: readonly PlacedMesh[]): TriangleSurface {
  const faces = new Map<number, Vec3>();
  const points = parts.map(({ shape: { positions, indices }, matrix }) => {
    const placed = toWorld(positions, matrix);
    const corner = (at: number): Vec3 => [
      placed[indices[at] * 3],
      placed[indices[at] * 3 + 1],
      placed[indices[at] * 3 + 2],
    ];
    const half = Math.sign(determinant(matrix)) / 2;
    for (let at = 0; at < indices.length; at += 3) {
      const first = corner(at);
      const normal = cross(subtract(corner(at + 1), first), subtract(corner(at + 2), first));
      const steps = (DIRECTION_STEPS * Math.sign(half)) / length(normal);
      if (!Number.isFinite(steps)) continue;
      const key = normal.reduce((sum, part) => sum * (2 * DIRECTION_STEPS + 1) + Math.round(part * steps), 0);
      const sum = faces.get(key) ?? [0, 0, 0];
      for (let axis = 0; axis < 3; axis++) sum[axis] += normal[axis] * half;
      faces.set(key, sum);
    }
    return placed;
  });
  return { points, faces: [...faces.values()] };
}

export function extentAlong({ points }: TriangleSurface, [x, y, z]: Vec3): number {
  let [least, most] = [Infinity, -Infinity];
  for (const placed of points) {
    for (let at = 0; at < placed.length; at += 3) {
      const distance = placed[at] * x + placed[at + 1] * y + placed[at + 2] * z;
      if (distance < least) least = distance;
      if (distance > most) most = distance;
    }
  }
  return most - least;
}

/** The directions of the largest faces, no two of them parallel. */
function mainDirections({ faces }: TriangleSurface): Vec3[] {
  const directions: Vec3[] = [];
  for (const face of faces.toSorted((a, b) => dot(b, b) - dot(a, a))) {
    const direction = normalize(face);
    if (direction && directions.every((other) => length(cross(other, direction)) > LEAST_SINE))
      directions.push(direction);
    if (directions.length === TRIED_DIRECTIONS) break;
  }
  return directions;
}

const sizeOf = (box: BoxSide[]): number =>
  box.reduce((size, { extent }) => size * Math.max(extent, LEAST_EXTENT_METRES), 1);
const isUpward = ({ axis }: BoxSide): boolean => Math.abs(axis[2]) > UPRIGHT_COSINE;
const longestFirst = (box: BoxSide[]): BoxSide[] => box.toSorted((a, b) => b.extent - a.extent);

/** The smallest of the boxes that have `first` as a side's direction, and are turned about it to meet another. */
function smallestBox(surface: TriangleSurface, pairs: [first: Vec3, other: Vec3][]): BoxSide[] | undefined {
  const boxes = pairs.flatMap(([first, other]) => {
    const across = cross(first, other);
    if (length(across) <= LEAST_SINE) return [];
    const second = normalize(across)!;
    return [[first, second, cross(first, second)].map((axis) => ({ axis, extent: extentAlong(surface, axis) }))];
  });
  return boxes.sort((a, b) => sizeOf(a) - sizeOf(b))[0];
}

/**
 * A close box that is lined up with the largest faces, which for building parts is the box that a person would measure.
 * An upright box gives length, width and height in that order; a tilted one gives its longest side first.
 */
export function orientedBox(surface: TriangleSurface): { sides: BoxSide[]; isUpright: boolean } {
  const directions = mainDirections(surface);
  const level = smallestBox(
    surface,
    [X_AXIS, ...directions].map((other) => [Z_AXIS, other]),
  )!;
  const tilted = smallestBox(
    surface,
    directions.flatMap((first, at) => directions.slice(at + 1).map((other): [Vec3, Vec3] => [first, other])),
  );
  // A slab laid to falls is upright to a person, but a level box would make it thicker than it is.
  const isPreferred = tilted && sizeOf(tilted) < sizeOf(level) * (tilted.some(isUpward) ? 1 : TILT_GAIN);
  const box = isPreferred ? tilted : level;
  const height = box.find(isUpward);
  const others = longestFirst(box.filter((side) => side !== height));
  return { sides: height ? [...others, height] : others, isUpright: height !== undefined };
}
