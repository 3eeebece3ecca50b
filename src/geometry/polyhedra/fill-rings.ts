import earcut from 'earcut';
import type { Vec2 } from '../../base/vector';
import { sweepTriangles } from './sweep-triangles';

/** Clipping ears is the quicker for few corners, but its time grows with their square. */
const MOST_CORNERS_FOR_EARS = 400;

/** Counter-clockwise triangles over an outline and its holes, as indices into all their points in order. */
export function fillRings(rings: Vec2[][]): number[] {
  const count = rings.reduce((sum, ring) => sum + ring.length, 0);
  return (count > MOST_CORNERS_FOR_EARS && sweepTriangles(rings)) || clipEars(rings);
}

function clipEars(rings: Vec2[][]): number[] {
  const coordinates: number[] = [];
  const holeStarts: number[] = [];
  for (const ring of rings) {
    if (coordinates.length > 0) holeStarts.push(coordinates.length / 2);
    for (const point of ring) coordinates.push(point[0], point[1]);
  }
  return earcut(coordinates, holeStarts);
}
