import { Matrix4, Plane, Vector3 } from 'three';
import type { Region } from '../../geometry/profiles/polygon';
import type { PartTable } from '../scene/part-table';
import type { CutPlane } from '../types';
import { chainSegments, type Segment } from '../../geometry/section/chain-segments';
import { cutSegments, frameOfCut } from './cut-shape';
import { nestRings } from '../../geometry/section/nest-rings';

export interface ElementCut {
  /** From the plane of the regions to the model's frame. */
  frame: Matrix4;
  faces: { part: number; regions: Region[] }[];
}

/** A world plane in a model's frame. */
export function planeInModel({ normal, offset }: CutPlane, modelMatrix: Matrix4): CutPlane {
  const plane = new Plane(new Vector3(...normal), -offset).applyMatrix4(modelMatrix.clone().invert());
  return { normal: plane.normal.toArray(), offset: -plane.constant };
}

/** The areas in which a plane meets the solids among some parts of one element. Open surfaces give none. */
export function cutElement(table: PartTable, parts: readonly number[], plane: CutPlane): ElementCut {
  const frame = frameOfCut(plane, table.centerOf(parts[0], new Vector3()));
  const toFrame = frame.clone().invert();
  const matrix = new Matrix4();
  const leftovers: Segment[][] = [];
  const faces = parts.map((part) => {
    const shape = table.shapes[part];
    const segments =
      shape.kind === 'triangles' ? cutSegments(shape, table.matrixOf(part, matrix).premultiply(toFrame)) : [];
    const { rings, loose } = chainSegments(segments);
    if (loose.length > 0) leftovers.push(loose);
    return { part, regions: nestRings(rings) };
  });
  // A solid whose faces differ in colour comes as several parts, none of them closed.
  if (leftovers.length > 1) faces.push({ part: parts[0], regions: nestRings(chainSegments(leftovers.flat()).rings) });
  return { frame, faces: faces.filter(({ regions }) => regions.length > 0) };
}
