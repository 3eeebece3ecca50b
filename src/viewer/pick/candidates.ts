import { Box3, Matrix4, type Ray, Vector3 } from 'three';
import type { Rgba, Shape } from '../../geometry/mesh-batch';
import { unpackColor } from '../scene/packed-color';
import type { Stage } from '../scene/stage';
import type { ElementRef } from '../types';

/** A ray with a width, which may grow with distance. */
export interface Beam {
  ray: Ray;
  radiusAt(distance: number): number;
}

/** A shown part whose box a beam touches. */
export interface Candidate {
  element: ElementRef;
  shape: Shape;
  color: Rgba;
  isGhost: boolean;
  isCap: boolean;
  isGrid: boolean;
  detail: number;
  /** From the shape's frame to the world's. */
  matrix: Matrix4;
  /** In the world. */
  box: Box3;
  /** How far along the beam its box begins. */
  distance: number;
}

/** Glass and rooms are seen through. */
const LEAST_OPACITY = 0.7;

export const stopsSight = ({ isGhost, color }: Candidate): boolean => !isGhost && color[3] >= LEAST_OPACITY;

/** The parts and caps that a beam may touch, nearest first. */
export function candidatesAlong(stage: Stage, beam: Beam, modelLeftOut?: number): Candidate[] {
  const candidates: Candidate[] = [];
  const box = new Box3();
  const widened = new Box3();
  const point = new Vector3();
  for (const model of stage.shownModels()) {
    if (model.number === modelLeftOut) continue;
    const scale = model.matrix.getMaxScaleOnAxis();
    const ray = beam.ray.clone().applyMatrix4(model.matrix.clone().invert());
    const widen = ({ min, max }: Box3): Box3 => {
      const farthest = min.distanceTo(ray.origin) + min.distanceTo(max);
      return widened.set(min, max).expandByScalar(beam.radiusAt(farthest * scale) / scale + 1e-6);
    };
    for (const table of [model.caps, model.parts]) {
      for (const part of table.search((partBox) => ray.intersectsBox(widen(partBox)))) {
        if (!model.isShown(table, part)) continue;
        const slot = table.slots[part];
        const isInside = widen(table.boxOf(part, box)).containsPoint(ray.origin);
        candidates.push({
          element: { model: model.number, id: model.states.idOf(slot) },
          shape: table.shapes[part],
          color: unpackColor(table.colors[part]),
          detail: table.detailOf(part),
          box: table.boxOf(part, new Box3()).applyMatrix4(model.matrix).expandByScalar(1e-6),
          isCap: table === model.caps,
          isGrid: model.grids.has(model.states.idOf(slot)),
          isGhost: model.states.isGhost(slot),
          matrix: table.matrixOf(part, new Matrix4()).premultiply(model.matrix),
          distance: isInside ? 0 : ray.intersectBox(widened, point)!.distanceTo(ray.origin) * scale,
        });
      }
    }
  }
  return candidates.sort((a, b) => a.distance - b.distance);
}

/** Visits the lines of a part in the world: a surface's edges, a curve's segments, or points as lines of no length. */
export function forEachLine({ shape, matrix }: Candidate, visit: (start: Vector3, end: Vector3) => void): void {
  const indices = shape.kind === 'triangles' ? (shape.edges ?? []) : shape.indices;
  const step = shape.kind === 'points' ? 1 : 2;
  const start = new Vector3();
  const end = new Vector3();
  for (let i = 0; i < indices.length; i += step) {
    start.fromArray(shape.positions, indices[i] * 3).applyMatrix4(matrix);
    end.fromArray(shape.positions, indices[i + step - 1] * 3).applyMatrix4(matrix);
    visit(start, end);
  }
}

/** The point of a segment that a ray passes closest. */
export function nearestOnSegment(ray: Ray, start: Vector3, end: Vector3, target: Vector3): Vector3 {
  // Both are taken across the ray first, which keeps its precision when the ray starts far away.
  const offset = across(scratchOffset.subVectors(start, ray.origin), ray);
  const span = across(scratchSpan.subVectors(end, start), ray);
  const share = span.lengthSq() > 1e-18 ? -offset.dot(span) / span.lengthSq() : 0;
  return target.lerpVectors(start, end, Math.min(1, Math.max(0, share)));
}

const scratchOffset = new Vector3();
const scratchSpan = new Vector3();

function across(vector: Vector3, { direction }: Ray): Vector3 {
  return vector.addScaledVector(direction, -vector.dot(direction));
}
