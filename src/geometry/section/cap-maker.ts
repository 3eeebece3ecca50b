import { column, invertAffine, type Matrix, multiply } from '../../base/matrix';
import type { Shape } from '../mesh-batch';
import type { Mesh } from '../spatial/shape-tree';
import { capShape } from './cap-shape';
import { cutElement, type CutPart } from './cut-element';
import { type CutPlane, frameOfCut } from './plane';
import { SAME_PLACING_SHARE } from '../tolerances';

export interface Cap {
  /** A position in the list of parts. */
  part: number;
  shape: Shape;
}

/** A shape that was cut in this many ways is not likely to be cut in one of them again. */
const MOST_KEPT = 8;

/** Caps elements at one plane. Repeats that it cuts alike, such as the chairs on a floor, share their caps. */
export class CapMaker {
  private readonly made = new Map<Mesh, { parts: CutPart[]; caps: Cap[] }[]>();

  constructor(private readonly plane: CutPlane) {}

  /** `frame` places the caps. */
  cap(parts: readonly CutPart[]): { frame: Matrix; caps: Cap[] } {
    const [{ shape: first, matrix }] = parts;
    const frame = frameOfCut(this.plane, column(matrix, 3), column(matrix, 0));
    const toFrame = invertAffine(frame);
    const inFrame = parts.map((part) => ({ shape: part.shape, matrix: multiply(toFrame, part.matrix) }));
    const earlier = this.made.get(first) ?? [];
    const same = earlier.find((other) => areAlike(other.parts, inFrame));
    if (same) return { frame, caps: same.caps };

    const caps = cutElement(parts, this.plane, frame).faces.map(({ part, regions }) => ({
      part,
      shape: capShape(regions),
    }));
    if (earlier.length < MOST_KEPT) this.made.set(first, [...earlier, { parts: inFrame, caps }]);
    return { frame, caps };
  }
}

function areAlike(a: readonly CutPart[], b: readonly CutPart[]): boolean {
  const isSame = ({ shape, matrix }: CutPart, part: number): boolean =>
    shape === b[part].shape && matrix.every((value, at) => Math.abs(value - b[part].matrix[at]) < SAME_PLACING_SHARE);
  return a.length === b.length && a.every(isSame);
}
