import { transformDirection, transformPoint, type Matrix } from '../../base/matrix';
import { addScaled, distance, lerp, normalize, perpendicular, Z_AXIS, type Vec3 } from '../../base/vector';
import type { Camera } from './bcf';

/** From the south-east and above, as a model is first shown. */
const LOOKING = normalize([-0.53, 0.73, -0.43])!;
const FIELD_OF_VIEW = 45;
const ASPECT_RATIO = 16 / 10;
/** Metres. A bolt is framed with enough around it to tell where it is. */
const LEAST_RADIUS = 0.5;

/** The nearest that the 2.1 schema allows, in degrees. */
export const validFieldOfView = (degrees: number): number => Math.min(60, Math.max(45, degrees));

/** A camera that sees all of a box, in any view that is at least as wide as it is high. */
export function cameraOn({ min, max }: { min: Vec3; max: Vec3 }): Camera {
  const radius = Math.max(LEAST_RADIUS, distance(min, max) / 2);
  const standoff = radius / Math.sin((FIELD_OF_VIEW * Math.PI) / 360);
  return {
    kind: 'perspective',
    position: addScaled(lerp(min, max, 0.5), LOOKING, -standoff),
    direction: LOOKING,
    up: perpendicular(LOOKING, Z_AXIS),
    fieldOfView: FIELD_OF_VIEW,
    aspectRatio: ASPECT_RATIO,
  };
}

/** The same view in another frame. */
export function transformCamera(matrix: Matrix, camera: Camera): Camera {
  return {
    ...camera,
    position: transformPoint(matrix, camera.position),
    direction: transformDirection(matrix, camera.direction),
    up: transformDirection(matrix, camera.up),
  };
}
