import type { Entity } from '../../step/entity';
import { LintelError } from '../../base/errors';
import { badGeometry, requiredRef, withoutCycle } from '../faults';
import { readItem, type FaultListener } from '../items/read-item';
import { isPastLimit } from '../limits';
import type { Rgba } from '../mesh-batch';
import { IDENTITY, type Matrix } from '../../base/matrix';
import { adjacencyOf } from '../polyhedra/adjacency';
import { boundsOf, diagonalOf, type PolyhedronBounds } from '../polyhedra/bounds';
import { faceAreas } from '../polyhedra/face-areas';
import { orient } from '../polyhedra/orient';
import { Polyhedron } from '../polyhedra/polyhedron';
import { weld } from '../polyhedra/weld';
import { halfSpace } from './half-space';
import { combineSolids, leaf, type Combination, type BooleanSolid } from './solid';

/** An operand that only the kernel can mesh. */
export class KernelOperandError extends Error {}

const WELD_SHARE_OF_SIZE = 1e-7;

const OPERATORS: Record<string, Combination['operator'] | undefined> = {
  UNION: 'union',
  INTERSECTION: 'intersection',
  DIFFERENCE: 'difference',
};

export function isBoolean(item: Entity): boolean {
  return item.is('IfcBooleanResult') || item.className === 'IfcCsgSolid';
}

/** An item as a Boolean tree, moved by `matrix`. A half-space needs `reach`, the bounds of what it cuts. */
export function readSolid(
  item: Entity,
  matrix: Matrix,
  onFault: FaultListener,
  reach?: PolyhedronBounds,
): BooleanSolid {
  if (!isBoolean(item)) return readOperand(item, matrix, onFault, reach);
  return withoutCycle(item, () => {
    const { base, results } = chainOf(item);
    let solid = readOperand(base, matrix, onFault, reach);
    for (const result of results) {
      const operator = OPERATORS[result.enum('Operator') ?? ''];
      if (!operator) throw badGeometry(result, 'has no Operator');
      const { bounds } = solid;
      const second = unlessFaulty(onFault, () =>
        readSolid(requiredRef(result, 'SecondOperand'), matrix, onFault, bounds),
      );
      solid = combineSolids(operator, solid, second);
    }
    return solid;
  });
}

/** A cut that cannot be read is left out and reported, and what it would have cut is still drawn. */
export function unlessFaulty(onFault: FaultListener, read: () => BooleanSolid): BooleanSolid[] {
  try {
    return [read()];
  } catch (error) {
    if (!(error instanceof LintelError) || isPastLimit(error)) throw error;
    onFault(`A cut was left out: ${error.message}`);
    return [];
  }
}

/** The innermost first operand, and the results around it from the inside out. Chains can be thousands long. */
export function chainOf(item: Entity): { base: Entity; results: Entity[] } {
  const met = new Map<number, Entity>();
  let base = item;
  while (isBoolean(base)) {
    if (met.has(base.id)) throw new LintelError('cycle', `${base.className} #${base.id} is defined by itself.`);
    met.set(base.id, base);
    base = requiredRef(base, base.className === 'IfcCsgSolid' ? 'TreeRootExpression' : 'FirstOperand');
  }
  return { base, results: [...met.values()].filter(({ className }) => className !== 'IfcCsgSolid').reverse() };
}

function readOperand(item: Entity, matrix: Matrix, onFault: FaultListener, reach?: PolyhedronBounds): BooleanSolid {
  if (item.is('IfcHalfSpaceSolid')) {
    if (!reach) throw new KernelOperandError();
    return halfSpace(item, matrix, reach);
  }
  const bodies = readItem(item, onFault)?.bodies;
  if (!bodies) throw new KernelOperandError();
  const polyhedron = Polyhedron.joining(bodies.map((body) => body.polyhedron));
  if (polyhedron.faceCount === 0) throw badGeometry(item, 'has no faces');
  if (!item.is('IfcSweptAreaSolid')) orientFaces(polyhedron);
  const colors = bodies.some(({ color }) => color)
    ? bodies.flatMap(({ polyhedron: { faceCount }, color }) => new Array<Rgba | undefined>(faceCount).fill(color))
    : undefined;
  return leaf(matrix === IDENTITY ? polyhedron : polyhedron.transformed(matrix), colors);
}

/** Exporters wind the faces of one shell either way, and a section needs them to agree. */
function orientFaces(polyhedron: Polyhedron): void {
  const tolerance = diagonalOf(boundsOf(polyhedron.points)) * WELD_SHARE_OF_SIZE;
  if (tolerance > 0)
    orient(polyhedron, adjacencyOf(polyhedron, weld(polyhedron.points, tolerance)), faceAreas(polyhedron));
}
