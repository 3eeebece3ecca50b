import { LintelError } from '../../base/errors';
import type { ItemContent } from '../items/read-item';
import { MAX_METRES } from '../limits';
import type { ShapeData } from '../pack-batch';
import type { Vec3 } from '../../base/vector';
import { boundsOf, centreOf, diagonalOf } from '../polyhedra/bounds';
import { toShape } from '../polyhedra/to-shape';
import type { Piece } from './job';

const WELD_METRES = 1e-5;
/** A mapped item may be drawn tiny and scaled up, so welding is bound by the shape's size too. */
const WELD_SHARE_OF_SIZE = 1e-4;

export interface ShapedPiece extends Piece {
  shape: ShapeData;
}

/** Turns what was read into shapes in metres, each about its own centre. It uses up the content. */
export function toPieces({ bodies, wires }: ItemContent, metres: number): ShapedPiece[] {
  const pieces: ShapedPiece[] = [];
  for (const body of bodies) {
    if (body.polyhedron.faceCount === 0) continue;
    const { origin, size } = centre(body.polyhedron.points, metres);
    if (size === 0) continue;
    const shape = toShape(body.polyhedron, Math.min(WELD_METRES, size * WELD_SHARE_OF_SIZE), body, bodies.length > 1);
    if (shape.indices.length > 0) pieces.push({ origin, shape, color: body.color, texture: body.texture });
  }
  for (const { kind, positions, indices, color } of wires) {
    if (indices.length === 0) continue;
    pieces.push({ origin: centre(positions, metres).origin, shape: { kind, positions, indices }, color });
  }
  return pieces;
}

function centre(points: number[], metres: number): { origin: Vec3; size: number } {
  const bounds = boundsOf(points);
  const [x, y, z] = centreOf(bounds);
  let sum = 0;
  for (let at = 0; at < points.length; at += 3) {
    sum += points[at] = (points[at] - x) * metres;
    sum += points[at + 1] = (points[at + 1] - y) * metres;
    sum += points[at + 2] = (points[at + 2] - z) * metres;
  }
  const size = diagonalOf(bounds) * metres;
  if (!Number.isFinite(sum) || size > MAX_METRES) {
    throw new LintelError('bad-geometry', 'Its coordinates are not finite, or too large to draw.');
  }
  return { origin: [x * metres, y * metres, z * metres], size };
}
