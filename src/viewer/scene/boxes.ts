import { Box3 } from 'three';

/** World boxes, six numbers each, packed since a large model has hundreds of thousands. */
export type Boxes = Float64Array;

export function forEachBox(boxes: Boxes, visit: (box: Box3, index: number) => void): void {
  const box = new Box3();
  for (let at = 0; at < boxes.length; at += 6) {
    box.min.fromArray(boxes, at);
    box.max.fromArray(boxes, at + 3);
    visit(box, at / 6);
  }
}

export function unionOf(boxes: Boxes): Box3 {
  const union = new Box3();
  forEachBox(boxes, (box) => union.union(box));
  return union;
}
