import { Box3, MathUtils, Vector3 } from 'three';
import { type Boxes, forEachBox, unionOf } from '../scene/boxes';
import type { BoxedParts } from '../scene/extent';
import { tightBoxes } from '../scene/tight-boxes';
import { type Angles, anglesOf, HOME_ANGLES } from './camera-rig';

export interface Framed {
  boxes: Boxes;
  angles: Angles;
}

/** A route is at least this many metres long, and touches few cells of a square grid that is laid over it. */
const ROUTE = { length: 150, gridCells: 48, mostTouched: 150 };
/** A route is seen from beside its end and from low down, where its near end is large. */
const ROUTE_VIEW = { aside: MathUtils.degToRad(9), pitch: MathUtils.degToRad(-15) };
/**
 * Ground spans this share of the model. For its length it is no higher than this, and no narrower, as a road would be.
 * It is left out if the rest spans less than this share.
 */
const GROUND = { span: 0.6, height: 0.25, width: 0.25, rest: 0.65 };
/** A building has some parts that stand upright, as walls and doors do, and the layers of a road do not. */
const BUILDING = { leastUprights: 4, uprightHeight: 2, margin: 0.08 };

/** What the first picture frames, and from where: a building without the far ends of its terrain, or a route from its end. */
export function homeView(shown: BoxedParts): Framed {
  const boxes = tightBoxes(shown);
  if (isRoute(boxes)) return { boxes, angles: alongRoute(boxes) };
  return { boxes: buildingOnGround(shown.boxes) ?? boxes, angles: HOME_ANGLES };
}

const spanOf = ({ min, max }: Box3): number => Math.max(max.x - min.x, max.y - min.y);

const isUpright = ({ min, max }: Box3): boolean =>
  max.z - min.z >= Math.max(BUILDING.uprightHeight, Math.min(max.x - min.x, max.y - min.y));

function isRoute(boxes: Boxes): boolean {
  const whole = unionOf(boxes);
  if (spanOf(whole) < ROUTE.length) return false;
  const cellOf = (point: Vector3, axis: 'x' | 'y'): number =>
    Math.floor(((point[axis] - whole.min[axis]) / spanOf(whole)) * (ROUTE.gridCells - 1));
  const [touched, columns, rows] = [new Set<number>(), new Set<number>(), new Set<number>()];
  forEachBox(boxes, ({ min, max }) => {
    for (let x = cellOf(min, 'x'); x <= cellOf(max, 'x') && touched.size <= ROUTE.mostTouched; x++) {
      for (let y = cellOf(min, 'y'); y <= cellOf(max, 'y'); y++) {
        touched.add(x * ROUTE.gridCells + y);
        columns.add(x);
        rows.add(y);
      }
    }
  });
  // A few buildings far apart touch few cells too, but a route has no gaps.
  return touched.size <= ROUTE.mostTouched && Math.max(columns.size, rows.size) >= ROUTE.gridCells * 0.8;
}

/** From the western or southern end towards the other. */
function alongRoute(boxes: Boxes): Angles {
  const size = unionOf(boxes).getSize(new Vector3());
  const axis = size.x > size.y ? 'x' : 'y';
  const [start, end] = [new Vector3().setScalar(Infinity), new Vector3().setScalar(-Infinity)];
  const center = new Vector3();
  forEachBox(boxes, (box) => {
    box.getCenter(center);
    if (center[axis] < start[axis]) start.copy(center);
    if (center[axis] > end[axis]) end.copy(center);
  });
  return { yaw: anglesOf(end.sub(start).setZ(0)).yaw + ROUTE_VIEW.aside, pitch: ROUTE_VIEW.pitch };
}

function buildingOnGround(boxes: Boxes): Boxes | undefined {
  const span = spanOf(unionOf(boxes));
  const [ground, building] = [new Box3(), new Box3()];
  const size = new Vector3();
  let uprights = 0;
  forEachBox(boxes, (box) => {
    const { x, y, z } = box.getSize(size).divideScalar(spanOf(box));
    const isGround = spanOf(box) > span * GROUND.span && z < GROUND.height && Math.min(x, y) > GROUND.width;
    (isGround ? ground : building).union(box);
    if (isUpright(box)) uprights++;
  });
  const { min, max } = building;
  // What is wide and flat above the rest is a roof or a deck.
  const isOnGround = ground.min.z < (min.z + max.z) / 2;
  if (uprights < BUILDING.leastUprights || !isOnGround || spanOf(building) > span * GROUND.rest) return undefined;
  building.expandByVector(new Vector3(1, 1, 0).multiplyScalar(spanOf(building) * BUILDING.margin));
  return Float64Array.of(...min, ...max);
}
