import { column, invertAffine, type Matrix, multiply } from '../../base/matrix';
import type { Region } from '../profiles/polygon';
import type { Mesh } from '../spatial/shape-tree';
import { chainSegments } from './chain-segments';
import { cutSegments } from './cut-shape';
import { nestRings } from './nest-rings';
import { type CutPlane, frameOfCut } from './plane';
import type { Segment } from './segment-graph';

export interface CutPart {
  shape: Mesh;
  matrix: Matrix;
}

export interface ElementCut {
  /** From the plane of the regions to the frame that the parts are placed in. */
  frame: Matrix;
  /** The areas in which the plane meets solids. `part` is a position in the list of parts. */
  faces: { part: number; regions: Region[] }[];
  /** Where it meets open surfaces. */
  lines: Segment[];
}

/** Cuts some parts of one element. By default the result is in a frame that lies beside the first of them. */
export function cutElement(
  parts: readonly CutPart[],
  plane: CutPlane,
  frame = frameOfCut(plane, column(parts[0].matrix, 3)),
): ElementCut {
  const toFrame = invertAffine(frame);
  const leftovers: Segment[][] = [];
  const faces = parts.map(({ shape, matrix }, part) => {
    const { rings, loose } = chainSegments(cutSegments(shape, multiply(toFrame, matrix)));
    if (loose.length > 0) leftovers.push(loose);
    return { part, regions: nestRings(rings) };
  });
  let lines = leftovers.flat();
  // A solid whose faces differ in colour comes as several parts, none of them closed.
  if (leftovers.length > 1) {
    const { rings, loose } = chainSegments(lines);
    faces.push({ part: 0, regions: nestRings(rings) });
    lines = loose;
  }
  return { frame, faces: faces.filter(({ regions }) => regions.length > 0), lines };
}
