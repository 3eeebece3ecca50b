// Apart from the reading of axes, so that the viewer does not load the curves and their Booleans.
import type { GridAxis } from './grid-axes';

/** Axes that many storeys repeat, one above the other, share this. */
export function planKeyOf({ tag, points }: GridAxis): string {
  const centimetres = [points[0], points.at(-1)!].flatMap(([x, y]) => [Math.round(x * 100), Math.round(y * 100)]);
  return `${centimetres} ${tag}`;
}
