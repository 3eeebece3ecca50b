import { boundsOf, diagonalOf } from '../polyhedra/bounds';
import { orient } from '../polyhedra/orient';
import { Polyhedron } from '../polyhedra/polyhedron';
import { weld, weldTolerance } from '../polyhedra/weld';
import type { Body } from './body';
import { capsOver } from '../polyhedra/cap-holes';
import { SurfaceMoments } from '../polyhedra/surface-moments';

/** Turns the faces that a file gave outward. Bodies are taken together, since colours may split one shell among them. */
export function orientBodies(bodies: Body[], metres: number): Body[] {
  const written = bodies.filter(({ isOriented }) => !isOriented);
  if (written.length === 0) return bodies;
  const joined = Polyhedron.joining(written.map(({ polyhedron }) => polyhedron));
  const size = diagonalOf(boundsOf(joined.points)) * metres;
  if (!(size > 0 && size < Infinity)) return bodies;
  const { senses, isCompound, openFaces } = orient(joined, weld(joined.points, weldTolerance(size) / metres));
  let next = 0;
  return bodies.map((body) => {
    if (body.isOriented) return body;
    const own = senses.slice(next, (next += body.polyhedron.faceCount));
    return {
      ...body,
      polyhedron: body.polyhedron.withSenses(own),
      isOriented: true,
      isCompound,
      isOpen: openFaces.length > 0,
    };
  });
}

/** Oriented bodies as one with its holes closed, if that makes a solid of it. A cutter is not seen, so that does no harm. */
export function cappedBodies(bodies: Body[], metres: number): Body[] {
  if (!bodies.some(({ isOpen }) => isOpen)) return bodies;
  const joined = Polyhedron.joining(bodies.map(({ polyhedron }) => polyhedron));
  const size = diagonalOf(boundsOf(joined.points)) * metres;
  const caps = capsOver(joined, weld(joined.points, weldTolerance(size) / metres));
  const capped = orientBodies([{ polyhedron: Polyhedron.joining([joined, caps]) }], metres);
  return SurfaceMoments.of(capped[0].polyhedron).isClosed ? capped : bodies;
}
