/** Boxes packed six numbers each: least x, y and z, then greatest. */
export type PackedBoxes = Float32Array | Float64Array;

/** Is asked about the box that starts at `at`. */
export type BoxMeasure<Result> = (boxes: PackedBoxes, at: number) => Result;

/** Past this depth a node is halved by count, so that no spread of boxes can make the tree a chain. */
const DEEPEST_SPLIT_BY_PLACE = 40;

/**
 * A bounding volume hierarchy over boxes, which are known by their position in the list. Nodes lie in depth-first
 * order, so a node's first child is the next node. Each leaf is one item.
 */
export class BoxTree {
  /** The box of each node. The first is the root's. */
  readonly boxes: PackedBoxes;
  /** For a branch, its second child. For a leaf, the bitwise complement of its item, which is below zero. */
  readonly links: Int32Array;

  constructor(items: PackedBoxes) {
    const count = items.length / 6;
    const nodes = Math.max(0, count * 2 - 1);
    this.boxes = items instanceof Float32Array ? new Float32Array(nodes * 6) : new Float64Array(nodes * 6);
    this.links = new Int32Array(nodes);
    const order = new Uint32Array(count);
    for (let item = 0; item < count; item++) order[item] = item;
    if (count > 0) this.build(items, order, 0, 0, count, 0);
  }

  get isEmpty(): boolean {
    return this.links.length === 0;
  }

  /** Visits the items whose box passes a test, until `visit` returns true. A box around a passing box must pass too. */
  search(test: BoxMeasure<boolean>, visit: (item: number) => boolean | void): boolean {
    const { boxes, links } = this;
    const stack = this.isEmpty ? [] : [0];
    for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
      if (!test(boxes, node * 6)) continue;
      if (links[node] >= 0) stack.push(links[node], node + 1);
      else if (visit(~links[node])) return true;
    }
    return false;
  }

  /** The items that come within `gap` of a box. A negative gap asks for an overlap that deep. */
  near(box: ArrayLike<number>, gap = 0): number[] {
    const items: number[] = [];
    this.search(
      (boxes, at) => packedBoxesMeet(boxes, at, box, 0, gap),
      (item) => void items.push(item),
    );
    return items;
  }

  /**
   * The least cost of any item, or `limit` if none costs less. `bound` gives a cost that nothing inside a box is below,
   * so that most items are never tried.
   */
  minimize(bound: BoxMeasure<number>, cost: (item: number) => number, limit = Infinity): number {
    const { boxes, links } = this;
    let least = limit;
    const descend = (node: number, floor: number): void => {
      if (floor >= least) return;
      const second = links[node];
      if (second < 0) {
        least = Math.min(least, cost(~second));
        return;
      }
      const firstFloor = bound(boxes, (node + 1) * 6);
      const secondFloor = bound(boxes, second * 6);
      if (firstFloor <= secondFloor) descend(node + 1, firstFloor);
      descend(second, secondFloor);
      if (firstFloor > secondFloor) descend(node + 1, firstFloor);
    };
    if (!this.isEmpty) descend(0, bound(boxes, 0));
    return least;
  }

  private build(items: PackedBoxes, order: Uint32Array, node: number, from: number, to: number, depth: number): void {
    const { boxes, links } = this;
    if (to - from === 1) {
      links[node] = ~order[from];
      for (let side = 0; side < 6; side++) boxes[node * 6 + side] = items[order[from] * 6 + side];
      return;
    }
    let split = to - from > 2 && depth < DEEPEST_SPLIT_BY_PLACE ? partition(items, order, from, to) : from;
    if (split === from || split === to) split = (from + to) >>> 1;
    const first = node + 1;
    const second = (links[node] = node + (split - from) * 2);
    this.build(items, order, first, from, split, depth + 1);
    this.build(items, order, second, split, to, depth + 1);
    for (let side = 0; side < 3; side++) {
      boxes[node * 6 + side] = Math.min(boxes[first * 6 + side], boxes[second * 6 + side]);
      boxes[node * 6 + side + 3] = Math.max(boxes[first * 6 + side + 3], boxes[second * 6 + side + 3]);
    }
  }
}

/** Whether two packed boxes come within `gap` of each other along every axis. */
export function packedBoxesMeet(
  a: ArrayLike<number>,
  atA: number,
  b: ArrayLike<number>,
  atB: number,
  gap: number,
): boolean {
  for (let axis = 0; axis < 3; axis++) {
    if (a[atA + axis] > b[atB + axis + 3] + gap || b[atB + axis] > a[atA + axis + 3] + gap) return false;
  }
  return true;
}

/** Parts a run of items at the middle of the axis along which their centres spread most. Gives the second part's start. */
function partition(items: PackedBoxes, order: Uint32Array, from: number, to: number): number {
  let widest = -1;
  let splitAxis = 0;
  let middle = 0;
  for (let axis = 0; axis < 3; axis++) {
    let least = Infinity;
    let greatest = -Infinity;
    for (let at = from; at < to; at++) {
      const twiceCenter = items[order[at] * 6 + axis] + items[order[at] * 6 + axis + 3];
      if (twiceCenter < least) least = twiceCenter;
      if (twiceCenter > greatest) greatest = twiceCenter;
    }
    if (greatest - least <= widest) continue;
    widest = greatest - least;
    splitAxis = axis;
    middle = (least + greatest) / 2;
  }
  let split = from;
  for (let at = from; at < to; at++) {
    const item = order[at];
    if (!(items[item * 6 + splitAxis] + items[item * 6 + splitAxis + 3] < middle)) continue;
    order[at] = order[split];
    order[split++] = item;
  }
  return split;
}
