import { addScaled, cross, dot, type Vec3 } from '../../base/vector';
import { rectangle } from './curves';
import { demand, demandPositive, isFlat, toDirection } from './shape';
import type { Clipping, Curve, Extrusion, FaceSet, Plane, Profile, Solid, Sphere, Style, SweptDisk } from './shape';
import { TOLERANCE, vector, WORLD, type Frame, type Point } from './frames';

/** Where a profile's X and Y go when it is extruded along each axis. */
const PROFILE_FRAMES: Record<'x' | 'y' | 'z', Frame> = {
  x: { ...WORLD, x: WORLD.y, y: WORLD.z, z: WORLD.x },
  y: { ...WORLD, y: WORLD.z, z: WORLD.y },
  z: WORLD,
};

/** An area in the XY plane. A straight line closes any curve that is open. */
export function profile(outer: Curve, { voids = [], name }: { voids?: readonly Curve[]; name?: string } = {}): Profile {
  for (const curve of [outer, ...voids]) {
    demand(isFlat(curve), 'The curves of a profile must lie in the XY plane.');
    demand(curve.kind === 'ellipse' || curve.points.length > 2, 'A line of two points encloses no area.');
  }
  return { kind: 'profile', outer, voids: [...voids], name };
}

export interface ExtrudeOptions {
  /** The profile is drawn in XY for `z`, the default; in XZ for `y`; and in YZ for `x`. */
  along?: 'x' | 'y' | 'z';
  /** Where the profile's origin goes. */
  at?: Point;
  /** For a slanted extrusion. `depth` is measured along it. */
  direction?: Point;
}

export function extrude(area: Profile | Curve, depth: number, options: ExtrudeOptions = {}): Extrusion {
  demandPositive({ depth });
  const frame = { ...PROFILE_FRAMES[options.along ?? 'z'], origin: vector(options.at ?? WORLD.origin) };
  const world = toDirection(options.direction ?? frame.z);
  const direction: Vec3 = [dot(world, frame.x), dot(world, frame.y), dot(world, frame.z)];
  demand(Math.abs(direction[2]) > TOLERANCE, 'An extrusion must leave the plane of its profile.');
  return { kind: 'extrusion', profile: area.kind === 'profile' ? area : profile(area), frame, direction, depth };
}

export function box([x, y, z]: readonly [number, number, number], corner: Point = [0, 0, 0]): Extrusion {
  return extrude(rectangle([x, y]), z, { at: corner });
}

export function sweptDisk(path: Curve, radius: number, innerRadius?: number): SweptDisk {
  demandPositive({ radius, 'inner radius': innerRadius ?? radius });
  demand((innerRadius ?? 0) < radius, 'The inner radius must be less than the radius.');
  return { kind: 'swept-disk', path, radius, innerRadius };
}

export function sphere(radius: number, center: Point = [0, 0, 0]): Sphere {
  demandPositive({ radius });
  return { kind: 'sphere', center: vector(center), radius };
}

export function plane(origin: Point = [0, 0, 0], normal: Point = [0, 0, 1]): Plane {
  return { kind: 'plane', origin: vector(origin), normal: toDirection(normal) };
}

/** Removes what lies on the side that the plane's normal points to. */
export function clip(solid: Extrusion | Clipping, by: Plane): Clipping {
  return { kind: 'clipping', solid, plane: by };
}

/** Each face lists its points by position, from 0, counter-clockwise as seen from outside. */
export function faceSet(points: readonly Point[], faces: readonly (readonly number[])[]): FaceSet {
  demand(faces.length > 0, 'A face set needs a face.');
  faces.forEach((face, at) => {
    demand(face.length >= 3 && new Set(face).size === face.length, `Face ${at} needs three or more different points.`);
    for (const index of face) demand(index in points, `Face ${at} names point ${index}, which does not exist.`);
  });
  return { kind: 'face-set', points: points.map(vector), faces: faces.map((face) => [...face]) };
}

/** The prism over a polygon, as faces, for a shape that holds other face sets or lacks a cap. */
export function extrudeFaces(
  polygon: readonly Point[],
  depth: number,
  options: { direction?: Point; startCap?: boolean; endCap?: boolean } = {},
): FaceSet {
  demandPositive({ depth });
  const { direction = WORLD.z, startCap = true, endCap = true } = options;
  const along = toDirection(direction);
  const start = polygon.map(vector);
  const winding = start.reduce((sum, point, at) => sum + dot(cross(start.at(at - 1)!, point), along), 0);
  demand(Math.abs(winding) > TOLERANCE, 'An extrusion must leave the plane of its polygon.');
  if (winding < 0) start.reverse();
  const count = start.length;
  const ring = start.map((_, at) => at);
  const faces = ring.map((at) => [at, (at + 1) % count, count + ((at + 1) % count), count + at]);
  if (startCap) faces.push(ring.toReversed());
  if (endCap) faces.push(ring.map((at) => count + at));
  return faceSet([...start, ...start.map((point) => addScaled(point, along, depth))], faces);
}

export function paint(solid: Solid, style: Style): Solid {
  const { color, opacity = 1 } = style;
  demand(/^#[\da-f]{6}$/i.test(color), `A colour is written as #rrggbb, not ${color}.`);
  demand(opacity >= 0 && opacity <= 1, 'The opacity must lie between 0 and 1.');
  return { ...solid, style };
}
