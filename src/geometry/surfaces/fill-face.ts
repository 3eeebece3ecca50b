import { spanOf } from '../curves/steps';
import type { ItemMesh } from '../item-mesh';
import type { Vec2, Vec3 } from '../../base/vector';
import { constrainedDelaunay } from './constrained-delaunay';
import { fillRings } from '../polyhedra/fill-rings';
import { addTriangle, addVertices } from '../solids/loft';
import type { Surface } from './surface';
import type { Knot } from './knots';

const MAX_GRID_POINTS = 20_000;
/** In grid cells: a grid point nearer than this to a bound would make slivers. */
const MARGIN = 0.4;

/**
 * Adds the triangles of a curved face, counter-clockwise in its parameters. The bounds keep exactly their points, so
 * neighbouring faces meet without cracks. Distances are measured in the surface's steps, in which every cell of its
 * grid is a unit square; Delaunay triangles then never reach across a bend.
 */
export function fillFace(mesh: ItemMesh, surface: Surface, bounds: Knot[][]): void {
  const knots = bounds.flat();
  const [us, vs] = gridOver(surface, knots);
  const rings = bounds.map((ring) => ring.map(({ uv }): Vec2 => [cellOf(us, uv[0]), cellOf(vs, uv[1])]));
  const inner = innerPoints(rings, us.length - 1, vs.length - 1);
  const triangles = constrainedDelaunay(rings, inner) ?? fillRings(rings);
  const points: Vec3[] = [...knots.map(({ point }) => point), ...inner.map(([i, j]) => surface.at(us[i], vs[j]))];
  const first = addVertices(mesh, points);
  for (let at = 0; at < triangles.length; at += 3) {
    addTriangle(mesh, first + triangles[at], first + triangles[at + 1], first + triangles[at + 2]);
  }
}

function gridOver({ spans }: Surface, knots: Knot[]): number[][] {
  const grid = spans.map((span, way) => {
    const values = knots.map(({ uv }) => uv[way]);
    return span.steps(
      values.reduce((a, b) => Math.min(a, b)),
      values.reduce((a, b) => Math.max(a, b)),
    );
  });
  const stride = Math.ceil(Math.sqrt((grid[0].length * grid[1].length) / MAX_GRID_POINTS));
  return grid.map((steps) => steps.filter((_, at) => at % stride === 0 || at === steps.length - 1));
}

/** Rounded, so that points which should lie in a row do. */
function cellOf(steps: number[], value: number): number {
  const span = spanOf(steps, value);
  return Math.round((span + ((value - steps[span]) / (steps[span + 1] - steps[span]) || 0)) * 2 ** 24) / 2 ** 24;
}

/** The grid points inside the rings and clear of them, found row by row. */
function innerPoints(rings: Vec2[][], columns: number, rows: number): Vec2[] {
  const sides = rings.flatMap((ring) => ring.map((start, at) => [start, ring[(at + 1) % ring.length]]));
  const points: Vec2[] = [];
  for (let row = 1; row < rows; row++) {
    const near = sides.filter(([a, b]) => Math.min(a[1], b[1]) < row + MARGIN && Math.max(a[1], b[1]) > row - MARGIN);
    const crossings = near
      .filter(([a, b]) => a[1] > row !== b[1] > row)
      .map(([a, b]) => a[0] + ((row - a[1]) / (b[1] - a[1])) * (b[0] - a[0]));
    for (let column = 1; column < columns; column++) {
      const inside = crossings.filter((x) => x < column).length % 2 === 1;
      if (inside && near.every(([a, b]) => distanceToSide(column, row, a, b) > MARGIN)) points.push([column, row]);
    }
  }
  return points;
}

function distanceToSide(x: number, y: number, a: Vec2, b: Vec2): number {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const share = Math.max(0, Math.min(1, ((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(a[0] + share * dx - x, a[1] + share * dy - y);
}
