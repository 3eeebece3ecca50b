import type { Pace } from '../../base/progress';
import type { Vec3 } from '../../base/vector';
import type { Box } from '../booleans/rings';
import type { Shape } from '../mesh-batch';
import { regionTriangles } from '../section/cap-shape';
import type { Region } from '../profiles/polygon';
import { clipToPlanes } from '../section/clip';
import type { CutPlane } from '../section/plane';
import type { Segment } from '../section/segment-graph';
import { toWorld } from '../summaries';
import type { Matrix } from '../../base/matrix';
import { VIEW_PLANE } from './cut-view';
import { DepthMap } from './depth-map';
import { outlineEdges } from './outline-edges';

/** A shape in the frame of the drawing. */
export interface ViewedPart {
  shape: Shape;
  matrix: Matrix;
}

/** In metres on paper. */
const PIXEL = 1e-4;
/** Cut faces are entered above the plane, which tells them from all else. */
const CUT_FACE_HEIGHT = 1;

/** For each element, the edges that are seen beyond the cut, within a box. An edge that several share comes once. */
export async function edgesBeyond(
  elements: readonly { parts: ViewedPart[]; faces: Region[] }[],
  { box, limits, scale }: { box: Box; limits: CutPlane[]; scale: number },
  pace?: Pace,
): Promise<Segment[][]> {
  const depths = new DepthMap(box, PIXEL * scale);
  const planes = [VIEW_PLANE, ...limits];
  for (const { parts, faces } of elements) {
    for (const { shape, matrix } of parts) depths.addSurface(toWorld(shape.positions, matrix), shape.indices, planes);
    const { positions, indices } = regionTriangles(faces, CUT_FACE_HEIGHT);
    depths.addSurface(positions, indices, []);
    await pace?.pause();
  }

  const bounds = [...planes, ...sidesOf(box)];
  const drawn = new Set<string>();
  const isNew = (segment: Segment): boolean => {
    const [from, to] = segment.map((point) => point.map((value) => Math.round((value * 4) / (PIXEL * scale))).join());
    const key = from < to ? `${from} ${to}` : `${to} ${from}`;
    return from !== to && drawn.size < drawn.add(key).size;
  };
  const beyond: Segment[][] = [];
  for (const { parts } of elements) {
    beyond.push(parts.flatMap((part) => edgesInSight(part, bounds, depths)).filter(isNew));
    pace?.report?.(beyond.length, elements.length, 'Drawing');
    await pace?.pause();
  }
  return beyond;
}

function edgesInSight({ shape, matrix }: ViewedPart, planes: CutPlane[], depths: DepthMap): Segment[] {
  const points = toWorld(shape.positions, matrix);
  const pointAt = (index: number): Vec3 => [points[index * 3], points[index * 3 + 1], points[index * 3 + 2]];
  const edges = outlineEdges(shape, points);
  const pieces: Segment[] = [];
  for (let at = 0; at < edges.length; at += 2) {
    const [from, to] = clipToPlanes([pointAt(edges[at]), pointAt(edges[at + 1])], planes);
    if (to) pieces.push(...depths.piecesInSight(from, to));
  }
  return pieces;
}

export function sidesOf([west, south, east, north]: Box): CutPlane[] {
  return [
    { normal: [-1, 0, 0], offset: -west },
    { normal: [0, -1, 0], offset: -south },
    { normal: [1, 0, 0], offset: east },
    { normal: [0, 1, 0], offset: north },
  ];
}
