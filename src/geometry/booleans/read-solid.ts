import type { Entity } from '../../step/entity';
import { LintelError } from '../../base/errors';
import { badGeometry, requiredRef, withoutCycle } from '../faults';
import { readItem, type FaultListener } from '../items/read-item';
import { checkLimit, isPastLimit } from '../limits';
import type { Matrix } from '../../base/matrix';
import { inFrame } from '../curves/shared-chords';
import { cappedBodies, orientBodies } from '../items/orient-bodies';
import { scalesOf } from '../placement/scales';
import type { PolyhedronBounds } from '../polyhedra/bounds';
import { noteProgress } from '../progress';
import { halfSpace } from './half-space';
import { combineSolids, leafOfBodies, type Combination, type BooleanSolid } from './solid';

/** An operand that only the kernel can mesh. */
export class KernelOperandError extends Error {}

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
    let waiting: BooleanSolid[] = [];
    results.forEach((result, at) => {
      noteProgress();
      const operator = OPERATORS[result.enum('Operator') ?? ''];
      if (!operator) throw badGeometry(result, 'has no Operator');
      const { bounds } = solid;
      waiting.push(
        ...unlessFaulty(onFault, () => readSolid(requiredRef(result, 'SecondOperand'), matrix, onFault, bounds)),
      );
      checkLimit('operandsInItem', waiting.length);
      // A run of differences keeps the bounds, and is combined once: doing so at each step would take quadratic time.
      if (operator === 'difference' && results[at + 1]?.enum('Operator') === 'DIFFERENCE') return;
      solid = combineSolids(operator, solid, waiting);
      waiting = [];
    });
    return solid;
  });
}

/** A cut that cannot be read is left out and reported, and what it would have cut is still drawn. */
export function unlessFaulty<T>(onFault: FaultListener, read: () => T): T[] {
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
  const bodies = inFrame(matrix, () => readItem(item, onFault)?.bodies);
  if (!bodies) throw new KernelOperandError();
  if (bodies.every(({ polyhedron }) => polyhedron.faceCount === 0)) throw badGeometry(item, 'has no faces');
  const metres = scalesOf(item.file).length;
  const oriented = orientBodies(bodies, metres);
  const isCutter = reach !== undefined;
  return leafOfBodies(isCutter ? cappedBodies(oriented, metres) : oriented, matrix);
}
