import { column, determinant, fromAxes, invertAffine, type Matrix, translation } from '../../base/matrix';
import { dot } from '../../base/vector';
import { emptyBounds, type PolyhedronBounds } from '../polyhedra/bounds';
import { toWorld } from '../summaries';
import { BoxTree } from './box-tree';
import type { Mesh } from './shape-tree';
import { RIGID_SHARE } from '../tolerances';

export interface PlacedMesh {
  shape: Mesh;
  /** Column-major 4×4, from the shape's frame to the world's. */
  matrix: ArrayLike<number>;
}

/** A shape that is only turned, mirrored and moved, so that distances in its frame are those of the world. */
export interface Instance {
  shape: Mesh;
  matrix: Matrix;
  inverse: Matrix;
}

/** The placed shapes of one element, ready for questions of distance. Triangle trees are built only when asked for. */
export class ElementMesh {
  /** The exact box of the vertices, in the world. */
  readonly bounds: PolyhedronBounds = emptyBounds();
  readonly instances: Instance[];
  private readonly instanceBoxes: Float64Array;
  private builtTree: BoxTree | undefined;

  constructor(parts: readonly PlacedMesh[]) {
    this.instances = parts.filter(({ shape }) => shape.indices.length > 0).map(instanceOf);
    this.instanceBoxes = new Float64Array(this.instances.length * 6);
    this.instances.forEach(({ shape, matrix }, index) => {
      writePlacedBox(shape.positions, matrix, this.instanceBoxes, index * 6);
      for (let axis = 0; axis < 3; axis++) {
        this.bounds[axis] = Math.min(this.bounds[axis], this.instanceBoxes[index * 6 + axis]);
        this.bounds[axis + 3] = Math.max(this.bounds[axis + 3], this.instanceBoxes[index * 6 + axis + 3]);
      }
    });
  }

  /** Over the instances, in the world. */
  get tree(): BoxTree {
    return (this.builtTree ??= new BoxTree(this.instanceBoxes));
  }
}

/** A tree over elements, which it knows by their position in the list. */
export function elementTree(elements: readonly Pick<ElementMesh, 'bounds'>[]): BoxTree {
  const boxes = new Float64Array(elements.length * 6);
  elements.forEach(({ bounds }, index) => boxes.set(bounds, index * 6));
  return new BoxTree(boxes);
}

/** Writes the exact box of the placed vertices. */
export function writePlacedBox(
  positions: Float32Array,
  matrix: ArrayLike<number>,
  boxes: Float64Array,
  at: number,
): void {
  for (let axis = 0; axis < 3; axis++) {
    const x = matrix[axis];
    const y = matrix[axis + 4];
    const z = matrix[axis + 8];
    let least = Infinity;
    let greatest = -Infinity;
    for (let i = 0; i < positions.length; i += 3) {
      const value = x * positions[i] + y * positions[i + 1] + z * positions[i + 2];
      if (value < least) least = value;
      if (value > greatest) greatest = value;
    }
    boxes[at + axis] = least + matrix[axis + 12];
    boxes[at + axis + 3] = greatest + matrix[axis + 12];
  }
}

/** A shape that its matrix stretches gets a stretched copy, with a tree of its own. */
function instanceOf({ shape, matrix }: PlacedMesh): Instance {
  const [x, y, z, origin] = [0, 1, 2, 3].map((at) => column(matrix, at));
  const strays = [dot(x, x) - 1, dot(y, y) - 1, dot(z, z) - 1, dot(x, y), dot(y, z), dot(z, x)];
  const isRigid = strays.every((stray) => Math.abs(stray) < RIGID_SHARE);
  const rigid = isRigid ? fromAxes(x, y, z, origin) : translation(origin);
  return {
    shape: isRigid ? shape : stretched(shape, fromAxes(x, y, z, [0, 0, 0])),
    matrix: rigid,
    inverse: invertAffine(rigid),
  };
}

function stretched({ kind, positions, indices }: Mesh, matrix: Matrix): Mesh {
  const isMirrored = kind === 'triangles' && determinant(matrix) < 0;
  return {
    kind,
    positions: new Float32Array(toWorld(positions, matrix)),
    indices: isMirrored ? indices.toReversed() : indices,
  };
}
