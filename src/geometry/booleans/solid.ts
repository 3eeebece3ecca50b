import { IDENTITY, type Matrix } from '../../base/matrix';
import type { Body } from '../items/body';
import { checkLimit } from '../limits';
import { boundsMeet, boundsOf, joinBounds, type PolyhedronBounds } from '../polyhedra/bounds';
import { faceAreas, faceSize, signedVolume } from '../polyhedra/face-areas';
import { Polyhedron } from '../polyhedra/polyhedron';
import { BoxTree } from '../spatial/box-tree';

/** The least share of a sheet's area that faces looking the other way do not cancel. */
const SHEET_SHARE = 1 / 3;
const MOST_OPERANDS_WITHOUT_TREE = 32;

/** A polyhedron whose faces look outward. All but the host of a difference must be closed. */
export interface Leaf {
  operator: 'leaf';
  bounds: PolyhedronBounds;
  polyhedron: Polyhedron;
  areas: number[];
  area: number;
  volume: number;
  /** It may be several solids that touch or overlap. */
  isCompound: boolean;
  /** The body that each face comes from, where that matters for its look. */
  sources?: Body[];
  /** Over its faces, once it is needed. */
  tree?: BoxTree;
}

export interface Combination {
  /** A difference is the first operand less all the others. */
  operator: 'union' | 'intersection' | 'difference';
  bounds: PolyhedronBounds;
  operands: BooleanSolid[];
  leafCount: number;
  /** Over its operands, once it is needed. */
  tree?: BoxTree;
}

/** A tree of Boolean operations. */
export type BooleanSolid = Leaf | Combination;

export function leaf(polyhedron: Polyhedron, isCompound = false, sources?: Body[]): Leaf {
  const areas = faceAreas(polyhedron);
  let area = 0;
  for (let face = 0; face < polyhedron.faceCount; face++) area += faceSize(areas, face);
  const volume = signedVolume(polyhedron, areas);
  return {
    operator: 'leaf',
    bounds: boundsOf(polyhedron.points),
    polyhedron,
    areas,
    area,
    volume,
    isCompound,
    sources,
  };
}

/** One leaf of bodies that look outward. */
export function leafOfBodies(bodies: Body[], matrix: Matrix = IDENTITY): Leaf {
  const polyhedron = Polyhedron.joining(bodies.map((body) => body.polyhedron));
  const hasLooks = bodies.length > 1 || bodies[0].color;
  const sources = hasLooks
    ? bodies.flatMap((body) => new Array<Body>(body.polyhedron.faceCount).fill(body))
    : undefined;
  const isCompound = bodies.some((body) => body.isCompound);
  return leaf(matrix === IDENTITY ? polyhedron : polyhedron.transformed(matrix), isCompound, sources);
}

export function leavesOf(solid: BooleanSolid): Leaf[] {
  return solid.operator === 'leaf' ? [solid] : solid.operands.flatMap(leavesOf);
}

/** Whether the faces look mostly one way, as those of a terrain or a roof's skin do, and so enclose nothing. */
export function isSheet({ areas, area }: Leaf): boolean {
  const sum = [0, 0, 0];
  for (let at = 0; at < areas.length; at++) sum[at % 3] += areas[at];
  return faceSize(sum, 0) > area * SHEET_SHARE;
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

/** The positions, in order, of the operands that come within `gap` of a box. */
export function operandsNear(solid: Combination, bounds: PolyhedronBounds, gap: number): number[] {
  const { operands } = solid;
  if (operands.length > MOST_OPERANDS_WITHOUT_TREE) {
    solid.tree ??= new BoxTree(new Float64Array(operands.flatMap((operand) => operand.bounds)));
    return solid.tree.near(bounds, gap).sort((a, b) => a - b);
  }
  const near: number[] = [];
  for (let at = 0; at < operands.length; at++) if (boundsMeet(bounds, operands[at].bounds, gap)) near.push(at);
  return near;
}

/** The least and the most volume that the result can have. */
export function volumeRange(solid: BooleanSolid): [least: number, most: number] {
  if (solid.operator === 'leaf') return [solid.isCompound ? 0 : solid.volume, Math.abs(solid.volume)];
  const [[least, most], ...others] = solid.operands.map(volumeRange);
  const allOthers = others.reduce((sum, range) => sum + range[1], 0);
  if (solid.operator === 'union') return [least, most + allOthers];
  return [solid.operator === 'difference' ? least - allOthers : 0, most];
}
