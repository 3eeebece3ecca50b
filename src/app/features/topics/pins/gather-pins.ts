import type { ScreenPoint } from '../../../../viewer/types';

/** In pixels, with room for four digits. */
const PIN = { width: 40, height: 24 };

export interface Pin<Item> extends ScreenPoint {
  items: Item[];
}

/** Pins that would cover each other become one, so that thousands stay legible and cheap. */
export function gatherPins<Item>(
  items: Item[],
  placeOf: (item: Item) => ScreenPoint | null,
  { width, height }: { width: number; height: number },
): Pin<Item>[] {
  const pins: Pin<Item>[] = [];
  for (const item of items) {
    const place = placeOf(item);
    if (!place || place.x < 0 || place.y < 0 || place.x > width || place.y > height) continue;
    const covered = pins.find(({ x, y }) => Math.abs(x - place.x) < PIN.width && Math.abs(y - place.y) < PIN.height);
    if (covered) covered.items.push(item);
    else pins.push({ ...place, items: [item] });
  }
  return pins;
}
