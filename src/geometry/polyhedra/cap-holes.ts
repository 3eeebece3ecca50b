import { adjacencyOf } from './adjacency';
import { faceAreas } from './face-areas';
import { Polyhedron } from './polyhedron';
import { triangulate } from './triangulate';

/** Triangles that close the holes of a surface whose faces agree, on the same points. */
export function capsOver(polyhedron: Polyhedron, welded: number[]): Polyhedron {
  const { vertices, nexts, twins } = adjacencyOf(polyhedron, welded);
  const backwards = new Map<number, number[]>();
  twins.forEach((twin, edge) => {
    if (twin >= 0) return;
    const [from, to] = [vertices[edge], vertices[nexts[edge]]];
    if (from === to) return;
    const opposite = backwards.get(from)?.indexOf(to) ?? -1;
    if (opposite >= 0) backwards.get(from)!.splice(opposite, 1);
    else backwards.set(to, [...(backwards.get(to) ?? []), from]);
  });

  const holes = new Polyhedron(polyhedron.points);
  for (const [start, ways] of backwards) {
    while (ways.length > 0) {
      let vertex: number | undefined = start;
      do {
        holes.corners.push(vertex);
        vertex = backwards.get(vertex)?.pop();
      } while (vertex !== undefined && vertex !== start);
      holes.endLoop();
      holes.endFace();
    }
  }
  const corners = triangulate(holes, faceAreas(holes)).map((corner) => holes.corners[corner]);
  return Polyhedron.ofTriangles(polyhedron.points, corners);
}
