import { LintelError } from '../../base/errors';
import { unitedParts } from '../booleans/unite-parts';
import type { Body } from '../items/body';
import { orientBodies } from '../items/orient-bodies';
import type { ItemContent } from '../items/read-item';
import { MAX_METRES } from '../limits';
import type { ShapeData } from '../pack-batch';
import type { Vec3 } from '../../base/vector';
import { boundsOf, centreOf, diagonalOf, volumeOfBox } from '../polyhedra/bounds';
import { areParallel, signedVolume } from '../polyhedra/face-areas';
import { connect, toShape, type Connected } from '../polyhedra/to-shape';
import { weldTolerance } from '../polyhedra/weld';
import type { Piece } from './job';
import { NO_VOLUME_SHARE, VOLUME_EXCESS_SHARE } from '../tolerances';

export interface ShapedPiece extends Piece {
  shape: ShapeData;
}

/** Turns what was read into shapes in metres, each about its own centre. It uses up the content. */
export function toPieces(content: ItemContent, metres: number, onImpossibleVolume?: () => void): ShapedPiece[] {
  const { bodies, wires, slack = 0 } = content;
  const isOneSolid = content.isSolid && bodies.length === 1;
  const pieces: ShapedPiece[] = [];
  // A single body is oriented while it is connected, which saves welding it twice.
  for (const body of bodies.length > 1 ? orientBodies(bodies, metres) : bodies) {
    if (body.polyhedron.faceCount === 0) continue;
    const { origin, size, boxVolume } = centre(body.polyhedron.points, metres);
    if (size === 0) continue;
    const tolerance = Math.max(weldTolerance(size), slack * metres);
    let connected = connect(body.polyhedron, tolerance, body);
    if (isOneSolid) {
      const mayOverlap = (connected.mayOverlap || body.isCompound) && !body.uvs;
      const united = mayOverlap && unitedParts(connected.polyhedron, tolerance);
      if (united) connected = connect(united, tolerance, { isOriented: true });
      if (!hasPossibleVolume(connected, body, size, boxVolume)) onImpossibleVolume?.();
    }
    const shape = toShape(connected, body);
    if (shape.indices.length > 0) pieces.push({ origin, shape, color: body.color, texture: body.texture });
  }
  for (const { kind, positions, indices, color } of wires) {
    if (indices.length === 0) continue;
    pieces.push({ origin: centre(positions, metres).origin, shape: { kind, positions, indices }, color, isWire: true });
  }
  return pieces;
}

/** Exporters write a flat sheet as a B-rep too. It has no volume, and yet is drawn as it is meant. */
function hasPossibleVolume({ polyhedron, areas }: Connected, body: Body, size: number, boxVolume: number): boolean {
  const volume = Math.abs(signedVolume(polyhedron, areas));
  if (volume > size ** 3 * NO_VOLUME_SHARE) return volume <= boxVolume * (1 + VOLUME_EXCESS_SHARE);
  return !body.isOriented && areParallel(areas);
}

function centre(points: number[], metres: number): { origin: Vec3; size: number; boxVolume: number } {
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
  return { origin: [x * metres, y * metres, z * metres], size, boxVolume: volumeOfBox(bounds) * metres ** 3 };
}
