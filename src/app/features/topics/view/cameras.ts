import { addScaled, distance, dot, lerp, normalize, subtract, type Vec3 } from '../../../../base/vector';
import type { Camera } from '../../../../formats/bcf/bcf';
import { FIELD_OF_VIEW } from '../../../../viewer/camera/field-of-view';
import type { Bounds, CameraView } from '../../../../viewer/types';

/** Degrees. Beyond this, a picture is too distorted to be of use. */
const WIDEST = 120;
/** Metres from the eye to the point that the view turns about. */
const LEAST_DEPTH = 1;

/** Half the height of a view, one metre in front of the eye. */
const slopeOf = (degrees: number): number => Math.tan((degrees * Math.PI) / 360);

export const middleOfBounds = ({ min, max }: Bounds): Vec3 => lerp(min, max, 0.5);

/** `scene` is the box around all that is shown. */
export function cameraOfView(view: Required<CameraView>, aspectRatio: number, scene: Bounds | null): Camera {
  const { position, target, up, fieldOfView } = view;
  const direction = normalize(subtract(target, position))!;
  if (view.projection === 'perspective')
    return { kind: 'perspective', position, direction, up, fieldOfView, aspectRatio };
  // Our orthographic view sees behind its position, and those of other programs do not.
  const behind = scene
    ? distance(scene.min, scene.max) / 2 - dot(subtract(middleOfBounds(scene), position), direction)
    : 0;
  const height = 2 * distance(position, target) * slopeOf(fieldOfView);
  const clear = addScaled(position, direction, -Math.max(0, behind));
  return { kind: 'orthographic', position: clear, direction, up, height, aspectRatio };
}

/** A view that is narrower than the camera's shows more above and below, so that nothing is lost at the sides. */
export function viewOfCamera(camera: Camera, aspectRatio: number, subject: Bounds | null): CameraView {
  const { position, up } = camera;
  const direction = normalize(camera.direction)!;
  const widening = Math.max(1, (camera.aspectRatio ?? 0) / aspectRatio);
  const depth = subject ? dot(subtract(middleOfBounds(subject), position), direction) : 0;
  if (camera.kind === 'orthographic') {
    const target = addScaled(position, direction, depth);
    const standoff = (camera.height * widening) / (2 * slopeOf(FIELD_OF_VIEW.orbit));
    return { projection: 'orthographic', position: addScaled(target, direction, -standoff), target, up };
  }
  const degrees = (Math.atan(slopeOf(camera.fieldOfView) * widening) * 360) / Math.PI;
  const target = addScaled(position, direction, Math.max(LEAST_DEPTH, depth));
  return { projection: 'perspective', position, target, up, fieldOfView: Math.min(WIDEST, degrees) };
}
