import { normalize, perpendicular, Z_AXIS } from '../../../base/vector';
import type { XmlElement } from '../../../base/xml';
import type { Bitmap, Camera, ClippingPlane, Viewpoint } from '../bcf';
import { readComponents } from './read-components';
import { xmlElementAt, elementsAt, numberAt, textAt, vectorAt } from './xml-values';

/** For a camera that does not state its own. */
const USUAL_FIELD_OF_VIEW = 60;
const USUAL_HEIGHT = 10;

function positiveAt(element: XmlElement, name: string, below = Infinity): number | undefined {
  const value = numberAt(element, name);
  return value !== undefined && value > 0 && value < below ? value : undefined;
}

function cameraOf(element: XmlElement): Camera | undefined {
  const position = vectorAt(element, 'CameraViewPoint');
  const direction = vectorAt(element, 'CameraDirection');
  const forward = direction && normalize(direction);
  if (!position || !forward) return undefined;
  const up = vectorAt(element, 'CameraUpVector') ?? perpendicular(forward, Z_AXIS);
  const pose = { position, direction, up, aspectRatio: positiveAt(element, 'AspectRatio') };
  return /^perspective/i.test(element.name)
    ? { kind: 'perspective', ...pose, fieldOfView: positiveAt(element, 'FieldOfView', 180) ?? USUAL_FIELD_OF_VIEW }
    : { kind: 'orthographic', ...pose, height: positiveAt(element, 'ViewToWorldScale') ?? USUAL_HEIGHT };
}

function planeOf(element: XmlElement): ClippingPlane | undefined {
  const [position, direction] = [vectorAt(element, 'Location'), vectorAt(element, 'Direction')];
  return position && direction && { position, direction };
}

function lineOf(element: XmlElement): Viewpoint['lines'][number] | undefined {
  const [start, end] = [vectorAt(element, 'StartPoint'), vectorAt(element, 'EndPoint')];
  return start && end && { start, end };
}

function bitmapOf(element: XmlElement): Bitmap | undefined {
  const reference = textAt(element, 'Reference');
  const [position, normal, up] = ['Location', 'Normal', 'Up'].map((name) => vectorAt(element, name));
  const height = numberAt(element, 'Height');
  if (!reference || !position || !normal || !up || height === undefined) return undefined;
  const format = /^jp/i.test(textAt(element, 'Format') ?? textAt(element, 'Bitmap') ?? '') ? 'jpg' : 'png';
  return { format, reference, position, normal, up, height };
}

/** Each is a `Bitmaps` in 2.0, a `Bitmap` in 2.1, and a `Bitmap` inside `Bitmaps` in 3.0. */
function bitmapElements(root: XmlElement): XmlElement[] {
  const candidates = [['Bitmaps'], ['Bitmap'], ['Bitmaps', 'Bitmap']].flatMap((path) => elementsAt(root, ...path));
  return candidates.filter((element) => xmlElementAt(element, 'Reference'));
}

/** Reads a .bcfv file of any version. `onUnreadable` hears of each part that lacks the numbers to make sense. */
export function readVisualization(root: XmlElement, onUnreadable: (part: string) => void): Omit<Viewpoint, 'guid'> {
  function readAll<Part>(
    name: string,
    elements: XmlElement[],
    read: (element: XmlElement) => Part | undefined,
  ): Part[] {
    const parts = elements.flatMap((element) => read(element) ?? []);
    if (parts.length < elements.length) onUnreadable(name);
    return parts;
  }
  const cameras = [...elementsAt(root, 'PerspectiveCamera'), ...elementsAt(root, 'OrthogonalCamera')];
  return {
    camera: readAll('camera', cameras, cameraOf)[0],
    ...readComponents(xmlElementAt(root, 'Components')),
    clippingPlanes: readAll('clipping plane', elementsAt(root, 'ClippingPlanes', 'ClippingPlane'), planeOf),
    lines: readAll('line', elementsAt(root, 'Lines', 'Line'), lineOf),
    bitmaps: readAll('bitmap', bitmapElements(root), bitmapOf),
  };
}
