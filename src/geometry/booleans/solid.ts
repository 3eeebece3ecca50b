import { checkLimit } from '../limits';
import type { Rgba } from '../mesh-batch';
import { boundsOf, joinBounds, type PolyhedronBounds } from '../polyhedra/bounds';
import { faceAreas, signedVolume } from '../polyhedra/face-areas';
import type { Polyhedron } from '../polyhedra/polyhedron';

/** The least share of a sheet's area that faces looking the other way do not cancel. */
const SHEET_SHARE = 1 / 3;

/** A closed polyhedron whose faces look outward. */
export interface Leaf {
  operator: 'leaf';
  bounds: PolyhedronBounds;
  polyhedron: Polyhedron;
  areas: number[];
  /** For each face, if any has a colour of its own. */
  colors?: (Rgba | undefined)[];
}

export interface Combination {
  /** A difference is the first operand less all the others. */
  operator: 'union' | 'intersection' | 'difference';
  bounds: PolyhedronBounds;
  operands: BooleanSolid[];
  leafCount: number;
}

/** A tree of Boolean operations. */
export type BooleanSolid = Leaf | Combination;

export function leaf(polyhedron: Polyhedron, colors?: Leaf['colors']): Leaf {
  let areas = faceAreas(polyhedron);
  if (signedVolume(polyhedron, areas) < 0) {
    polyhedron.turnInsideOut();
    areas = faceAreas(polyhedron);
  }
  return { operator: 'leaf', bounds: boundsOf(polyhedron.points), polyhedron, areas, colors };
}

/** Whether the faces look mostly one way, as those of a terrain or a roof's skin do, and so enclose nothing. */
export function isSheet({ areas }: Leaf): boolean {
  const sum = [0, 0, 0];
  let total = 0;
  for (let at = 0; at < areas.length; at++) {
    sum[at % 3] += areas[at];
    total += Math.abs(areas[at]);
  }
  return Math.abs(sum[0]) + Math.abs(sum[1]) + Math.abs(sum[2]) > total * SHEET_SHARE;
}

/** A chain of the same operation becomes one node, so that all cuts of a face are made in one step. */
export function combineSolids(
  operator: Combination['operator'],
  first: BooleanSolid,
  others: BooleanSolid[],
): BooleanSolid {
  if (others.length === 0) return first;
  const operands = (first.operator === operator ? first.operands : [first]).concat(others);
  const bounds = operator === 'union' ? joinBounds([first, ...others].map((operand) => operand.bounds)) : first.bounds;
  const leafCount = [first, ...others].reduce(
    (sum, solid) => sum + (solid.operator === 'leaf' ? 1 : solid.leafCount),
    0,
  );
  checkLimit('operandsInItem', leafCount);
  return { operator, operands, bounds, leafCount };
}
