import { addScaled, dot, subtract, type Vec3 } from '../../base/vector';
import { toDirection, type Shape } from './shape';
import { directionIn, frameIn, isMirrored, pointIn, turned, vector, WORLD, type Frame, type Point } from './frames';

function moved(shape: Shape, by: Frame): Shape {
  switch (shape.kind) {
    case 'polyline':
      return { ...shape, points: shape.points.map((point) => pointIn(by, point)) };
    case 'ellipse':
    case 'extrusion':
      return { ...shape, frame: frameIn(by, shape.frame) };
    case 'profile':
      return { ...shape, outer: move(shape.outer, by), voids: shape.voids.map((curve) => move(curve, by)) };
    case 'plane':
      return { ...shape, origin: pointIn(by, shape.origin), normal: directionIn(by, shape.normal) };
    case 'clipping':
      return { ...shape, solid: move(shape.solid, by), plane: move(shape.plane, by) };
    case 'swept-disk':
      return { ...shape, path: move(shape.path, by) };
    case 'sphere':
      return { ...shape, center: pointIn(by, shape.center) };
    case 'face-set': {
      const faces = isMirrored(by) ? shape.faces.map((face) => face.toReversed()) : shape.faces;
      return { ...shape, points: shape.points.map((point) => pointIn(by, point)), faces };
    }
  }
}

function move<S extends Shape>(shape: S, by: Frame): S {
  return moved(shape, by) as S;
}

/** The frame with the same axes that leaves `fixed` where it is. */
function about(axes: Frame, fixed: Point): Frame {
  return { ...axes, origin: subtract(vector(fixed), directionIn(axes, vector(fixed))) };
}

export function translate<S extends Shape>(shape: S, by: Point): S {
  return move(shape, { ...WORLD, origin: vector(by) });
}

/** Turns counter-clockwise, as seen from the tip of `axis`, which is Z if left out. */
export function rotate<S extends Shape>(shape: S, angle: number, options: { pivot?: Point; axis?: Point } = {}): S {
  return move(shape, about(turned(angle, toDirection(options.axis ?? WORLD.z)), options.pivot ?? WORLD.origin));
}

/** Reflects in the plane with that normal: `[1, 0]` takes (1, 0) to (-1, 0). */
export function mirror<S extends Shape>(shape: S, normal: Point, through: Point = WORLD.origin): S {
  const across = toDirection(normal);
  const reflect = (axis: Vec3): Vec3 => addScaled(axis, across, -2 * dot(axis, across));
  return move(shape, about({ ...WORLD, x: reflect(WORLD.x), y: reflect(WORLD.y), z: reflect(WORLD.z) }, through));
}
