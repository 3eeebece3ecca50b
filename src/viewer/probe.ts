import { Ray, Vector3 } from 'three';
import { distance } from '../base/vector';
import type { Rgba } from '../geometry/mesh-batch';
import type { CutPart } from '../geometry/section/cut-element';
import { type LabelPlace, labelPlace } from '../geometry/section/label-place';
import { closestPoints } from '../geometry/spatial/closest-points';
import { ElementMesh } from '../geometry/spatial/element-mesh';
import { encloses } from '../geometry/spatial/point-queries';
import type { CameraRig } from './camera/camera-rig';
import { clearSizes } from './measure/clear-sizes';
import { traceEdge } from './measure/trace-edge';
import { elementsInBox } from './pick/box-select';
import { candidatesAlong, forEachLine } from './pick/candidates';
import { castRay, firstSurface, pickAt } from './pick/raycast';
import { snapAt } from './pick/snap';
import type { Stage } from './scene/stage';
import type { CutPlane, ElementRef, ScreenBox, ScreenPoint, SnapKind, Vec3 } from './types';

export interface Hit extends ElementRef {
  point: Vec3;
  /** Of a surface, on the side that is seen. */
  normal?: Vec3;
  /** The face is one that a cut made. */
  isCap: boolean;
}

export interface Snap extends ElementRef {
  point: Vec3;
  kind: SnapKind;
  /** As the file gives it. */
  color: Rgba;
}

/** In metres. */
const TOUCHING = 1e-5;

/** Answers, in plain data, what is where. It reads the meshes and not the picture, so it never waits for the GPU. */
export class Probe {
  constructor(
    private readonly stage: Stage,
    private readonly rig: CameraRig,
  ) {}

  pick(place: ScreenPoint): Hit | null {
    const hit = pickAt(this.stage, this.rig, place);
    return hit
      ? { ...hit.part.element, point: hit.point.toArray(), normal: hit.normal?.toArray(), isCap: hit.part.isCap }
      : null;
  }

  snap(place: ScreenPoint): Snap | null {
    const hit = snapAt(this.stage, this.rig, place);
    return hit ? { ...hit.part.element, point: hit.point.toArray(), kind: hit.kind, color: hit.part.color } : null;
  }

  /** The first surface that a line of sight meets, if these were the cuts. */
  surfaceAlong(from: Vec3, direction: Vec3, cuts: CutPlane[]): Vec3 | undefined {
    const ray = new Ray(new Vector3(...from), new Vector3(...direction).normalize());
    return firstSurface(candidatesAlong(this.stage, { ray, radiusAt: () => 0 }), ray, cuts)?.point.toArray();
  }

  elementsIn(box: ScreenBox): ElementRef[] {
    return elementsInBox(this.stage, this.rig, box);
  }

  /** The two ends of the straight edge at a place, or points along the arc there. */
  edgeAt(place: ScreenPoint): Vec3[] | null {
    const hit = snapAt(this.stage, this.rig, place, 'edge');
    if (!hit?.line || distance(...hit.line) === 0) return null;
    const lines: [Vec3, Vec3][] = [];
    forEachLine(hit.part, (start, end) => lines.push([start.toArray(), end.toArray()]));
    return traceEdge(lines, hit.line);
  }

  /** See `clearSizes`. */
  clearSizesAt(place: ScreenPoint, isAir: (element: ElementRef) => boolean): Vec3[] | null {
    const face = castRay(this.stage, this.rig.rayThrough(place), (part) => !part.isGhost && !isAir(part.element));
    return face ? clearSizes(this.stage, face, isAir) : null;
  }

  /** The closest points of two lots of elements: the same point twice if they touch, or one lies in the other. */
  closestPoints(...lots: [ElementRef[], ElementRef[]]): Vec3[] | null {
    const [a, b] = lots.map((lot) => new ElementMesh(lot.flatMap((element) => this.shapesOf(element))));
    const closest = closestPoints(a, b);
    if (!closest) return null;
    const { onA, onB } = closest;
    if (closest.distance < TOUCHING || encloses(b, onA)) return [onA, onA];
    return encloses(a, onB) ? [onB, onB] : [onA, onB];
  }

  /** Null behind the camera. */
  placeOf(point: Vec3): ScreenPoint | null {
    return this.rig.projector()(new Vector3(...point));
  }

  /** The metres that a pixel covers at a point. */
  pixelSizeAt(point: Vec3): number {
    return this.rig.pixelSizeAt(this.rig.depthOf(new Vector3(...point)));
  }

  /** An element's shapes, placed in the world. */
  shapesOf({ model, id }: ElementRef): CutPart[] {
    return this.stage.models.get(model)?.placedParts(id) ?? [];
  }

  /** Where a room's name goes in a plan, if the room reaches between the two heights. */
  labelPlace({ model, id }: ElementRef, low: number, high: number): LabelPlace | undefined {
    const found = this.stage.models.get(model);
    return found?.visible ? labelPlace(found.placedParts(id), low, high) : undefined;
  }
}
