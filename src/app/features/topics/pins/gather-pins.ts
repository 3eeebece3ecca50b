import type { ScreenPoint } from '../../../../viewer/types';

/** Pixels. Pins nearer to each other than about this become one. */
const CELL = 36;

export interface Pin<Item> extends ScreenPoint {
  items: Item[];
}

/** One pin for each cell of the screen that has any, so that thousands stay legible and cheap. */
export function gatherPins<Item>(
  items: Item[],
  placeOf: (item: Item) => ScreenPoint | null,
  { width, height }: { width: number; height: number },
): Pin<Item>[] {
  const cells = new Map<string, Pin<Item>>();
  for (const item of items) {
    const place = placeOf(item);
    if (!place || place.x < 0 || place.y < 0 || place.x > width || place.y > height) continue;
    const cell = `${Math.floor(place.x / CELL)} ${Math.floor(place.y / CELL)}`;
    if (!cells.has(cell)) cells.set(cell, { ...place, items: [] });
    cells.get(cell)!.items.push(item);
  }
  return [...cells.values()];
}
