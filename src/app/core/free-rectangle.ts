export interface Rectangle {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Seen from a corner, a building is about this much wider than high. */
const MODEL_ASPECT = 1.3;

const overlaps = (a: Rectangle, b: Rectangle): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** How large a model can be shown in it. Of two that are equal in that, the roomier wins. */
function worthOf({ left, top, right, bottom }: Rectangle): number {
  const [width, height] = [right - left, bottom - top];
  return Math.min(width / MODEL_ASPECT, height) + (width + height) / 1000;
}

/** The part of `area` that shows a model largest and that no obstacle overlaps, if any is left. */
export function freeRectangle(area: Rectangle, obstacles: Rectangle[]): Rectangle | undefined {
  if (area.right <= area.left || area.bottom <= area.top) return undefined;
  const [first, ...others] = obstacles.filter((obstacle) => overlaps(obstacle, area));
  if (!first) return area;
  const sides = [{ left: first.right }, { top: first.bottom }, { right: first.left }, { bottom: first.top }];
  return sides
    .flatMap((side) => freeRectangle({ ...area, ...side }, others) ?? [])
    .sort((a, b) => worthOf(b) - worthOf(a))
    .at(0);
}
