/** Heights are in world metres. */
export interface StoreyPlan {
  floor: number;
  cut: number;
}

// All in metres.
/** Above the sills and below the lintels. */
export const CUT_HEIGHT = 1.2;
/** A structural slab lies this far under the finished floor, at most. */
const FLOOR_DEPTH = 0.35;
/** A room is named if it reaches to this far below the cut. A lower one belongs to the storey below. */
export const ROOM_REACH = 0.9;
/** Storeys of one name are one level though their floors are this far apart, as in neighbouring buildings. */
export const NAMESAKES_APART = 0.5;

/** `contents` is the least and the greatest height of what a storey holds, which may lie far from its stated floor. */
export function planOfStorey(floor: number, contents?: [number, number], cutHeight = CUT_HEIGHT): StoreyPlan {
  const isAstray = contents && (contents[0] > floor + CUT_HEIGHT || contents[1] < floor - CUT_HEIGHT * 2);
  return { floor, cut: (isAstray ? contents[0] : floor) + cutHeight };
}

/** What lies under this height is not part of the plan's own storey. */
export function undersideOf({ floor, cut }: StoreyPlan): number {
  return Math.min(floor, cut - CUT_HEIGHT) - FLOOR_DEPTH;
}
