import { Box3, Vector3 } from 'three';
import { type Boxes, forEachBox } from './boxes';

/** The share of boxes that may be strays, at each end of each axis. */
const TAIL = 0.1;
/** Gaps to the rest, in sizes of the rest. Past the first, a trifle such as a survey marker is a stray; past the second, anything. */
const TRIFLE_GAP = 0.75;
const STRAY_GAP = 3;
/** Trifles together have less than this share of the squared sizes of all boxes. */
const TRIFLE_SHARE = 0.03;
const SAMPLE_SIZE = 2000;

/** For each box, 1 if it lies too far from the bulk of the model to be framed with it. */
export function findStrays(boxes: Boxes): Uint8Array {
  const isOutside = new Uint8Array(boxes.length / 6).fill(1);
  const body = bulkOf(boxes);
  grow(body, TRIFLE_GAP, boxes, isOutside);
  if (isOutside.includes(1) && shareOf(boxes, isOutside) >= TRIFLE_SHARE) grow(body, STRAY_GAP, boxes, isOutside);
  return isOutside;
}

/** Has the body take in its neighbours, and theirs, until none is left within the gap. */
function grow(body: Box3, gap: number, boxes: Boxes, isOutside: Uint8Array): void {
  for (let grew = true; grew;) {
    const reach = body.clone().expandByScalar(Math.max(1, body.getSize(new Vector3()).length()) * gap);
    grew = false;
    forEachBox(boxes, (box, index) => {
      if (!isOutside[index] || !reach.intersectsBox(box)) return;
      isOutside[index] = 0;
      body.union(box);
      grew = true;
    });
  }
}

function shareOf(boxes: Boxes, isChosen: Uint8Array): number {
  let [chosen, all] = [0, 0];
  forEachBox(boxes, ({ min, max }, index) => {
    const weight = min.distanceToSquared(max);
    all += weight;
    if (isChosen[index]) chosen += weight;
  });
  return all > 0 ? chosen / all : 1;
}

/** The box that holds all but the outermost few. */
function bulkOf(boxes: Boxes): Box3 {
  const count = boxes.length / 6;
  const size = Math.min(count, SAMPLE_SIZE);
  const tail = size < 4 ? 0 : Math.max(1, Math.floor(size * TAIL));
  const limits = [0, 1, 2, 3, 4, 5].map((side) => {
    const sample = Float64Array.from({ length: size }, (_, i) => boxes[Math.floor((i * count) / size) * 6 + side]);
    return sample.sort()[side < 3 ? tail : size - 1 - tail];
  });
  return new Box3().setFromArray(limits);
}
