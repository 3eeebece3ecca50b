import type { Vec3 } from '../../base/vector';
import type { BoxTree } from './box-tree';
import { readTriangle, shapeTree, triangleCount, type Mesh } from './shape-tree';
import { areaVector, newTriangle, solidAngle } from './triangle';

/** With up to this many triangles, summing all is as quick as walking a tree. */
const MOST_TRIANGLES_WITHOUT_TREE = 200;
/** A node further away than this many times its radius is taken as one flat patch. */
const FAR_IN_RADII = 3;

/** For each node of a shape's tree: its triangles as one flat patch. */
interface Patches {
  /** Three numbers each: the sum of the triangles' areas as vectors. */
  areas: Float64Array;
  /** Three numbers each: the centre of their surface. */
  centers: Float64Array;
  /** From that centre to the furthest corner of the node's box. */
  radii: Float64Array;
}

const patchesByShape = new WeakMap<Mesh, Patches>();
const corners = newTriangle();

/**
 * How often a shape's triangles wrap a point in its own frame: 1 inside a solid, 0 outside it and in its cavities, 2
 * where two solids overlap, and −1 inside one that is inside out. Small holes change it little, so compare it with ½.
 *
 * It is the solid angle that the surface covers, in whole spheres. Far parts of a large shape count as one patch each
 * (Barill and others, "Fast winding numbers for soups and clouds"), so a query takes logarithmic time and is off by a
 * few hundredths at most.
 */
export function shapeWindingNumber(shape: Mesh, point: Vec3): number {
  if (shape.kind !== 'triangles') return 0;
  const count = triangleCount(shape);
  if (count > MOST_TRIANGLES_WITHOUT_TREE) return solidAngleByTree(shape, point) / (4 * Math.PI);
  let sum = 0;
  for (let triangle = 0; triangle < count; triangle++) {
    sum += solidAngle(readTriangle(shape, triangle, corners), point[0], point[1], point[2]);
  }
  return sum / (4 * Math.PI);
}

function solidAngleByTree(shape: Mesh, [x, y, z]: Vec3): number {
  const tree = shapeTree(shape);
  if (!patchesByShape.has(shape)) patchesByShape.set(shape, patchesOf(shape, tree));
  const { areas, centers, radii } = patchesByShape.get(shape)!;
  let sum = 0;
  const stack = [0];
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    const at = node * 3;
    const dx = centers[at] - x;
    const dy = centers[at + 1] - y;
    const dz = centers[at + 2] - z;
    const distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
    const link = tree.links[node];
    if (distance > FAR_IN_RADII * radii[node]) {
      sum += (areas[at] * dx + areas[at + 1] * dy + areas[at + 2] * dz) / distance ** 3;
    } else if (link < 0) sum += solidAngle(readTriangle(shape, ~link, corners), x, y, z);
    else stack.push(link, node + 1);
  }
  return sum;
}

function patchesOf(shape: Mesh, { links, boxes }: BoxTree): Patches {
  const areas = new Float64Array(links.length * 3);
  const centers = new Float64Array(links.length * 3);
  const radii = new Float64Array(links.length);
  const sizes = new Float64Array(links.length);
  const twiceArea: Vec3 = [0, 0, 0];
  // Children come after their parent, so going backwards meets them first.
  for (let node = links.length - 1; node >= 0; node--) {
    const [first, second] = [node + 1, links[node]];
    const isLeaf = second < 0;
    if (isLeaf) areaVector(readTriangle(shape, ~second, corners), twiceArea);
    sizes[node] = isLeaf ? Math.hypot(...twiceArea) : sizes[first] + sizes[second];
    const firstShare = sizes[first] / sizes[node] || 0;
    let squaredRadius = 0;
    for (let axis = 0; axis < 3; axis++) {
      const center = isLeaf
        ? (corners[axis] + corners[axis + 3] + corners[axis + 6]) / 3
        : centers[first * 3 + axis] * firstShare + centers[second * 3 + axis] * (1 - firstShare);
      centers[node * 3 + axis] = center;
      areas[node * 3 + axis] = isLeaf ? twiceArea[axis] / 2 : areas[first * 3 + axis] + areas[second * 3 + axis];
      squaredRadius += Math.max(center - boxes[node * 6 + axis], boxes[node * 6 + axis + 3] - center) ** 2;
    }
    radii[node] = Math.sqrt(squaredRadius);
  }
  return { areas, centers, radii };
}
