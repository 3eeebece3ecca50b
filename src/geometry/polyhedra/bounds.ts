/** Least x, y and z, then greatest. */
export type PolyhedronBounds = [number, number, number, number, number, number];

export function emptyBounds(): PolyhedronBounds {
  return [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
}

export function extendBounds(bounds: PolyhedronBounds, x: number, y: number, z: number): void {
  if (x < bounds[0]) bounds[0] = x;
  if (y < bounds[1]) bounds[1] = y;
  if (z < bounds[2]) bounds[2] = z;
  if (x > bounds[3]) bounds[3] = x;
  if (y > bounds[4]) bounds[4] = y;
  if (z > bounds[5]) bounds[5] = z;
}

export function boundsOf(points: ArrayLike<number>): PolyhedronBounds {
  const bounds = emptyBounds();
  for (let at = 0; at < points.length; at += 3) extendBounds(bounds, points[at], points[at + 1], points[at + 2]);
  return bounds;
}

export function joinBounds(all: PolyhedronBounds[]): PolyhedronBounds {
  return all.reduce(
    (joined, bounds) =>
      joined.map((value, at) => (at < 3 ? Math.min : Math.max)(value, bounds[at])) as PolyhedronBounds,
    emptyBounds(),
  );
}

/** Whether the boxes come within `gap` of each other. A negative gap asks for an overlap that deep. */
export function boundsMeet(a: PolyhedronBounds, b: PolyhedronBounds, gap: number): boolean {
  return (
    a[0] <= b[3] + gap &&
    b[0] <= a[3] + gap &&
    a[1] <= b[4] + gap &&
    b[1] <= a[4] + gap &&
    a[2] <= b[5] + gap &&
    b[2] <= a[5] + gap
  );
}

export function centreOf(bounds: PolyhedronBounds): [number, number, number] {
  return [(bounds[0] + bounds[3]) / 2, (bounds[1] + bounds[4]) / 2, (bounds[2] + bounds[5]) / 2];
}

export function diagonalOf(bounds: PolyhedronBounds): number {
  return Math.sqrt((bounds[3] - bounds[0]) ** 2 + (bounds[4] - bounds[1]) ** 2 + (bounds[5] - bounds[2]) ** 2);
}

export function volumeOfBox(bounds: PolyhedronBounds): number {
  return (bounds[3] - bounds[0]) * (bounds[4] - bounds[1]) * (bounds[5] - bounds[2]);
}

/** Whether the inner box stays within the outer one, or passes it by no more than `slack`. */
export function boundsHold(outer: PolyhedronBounds, inner: PolyhedronBounds, slack: number): boolean {
  return outer.every((value, at) => (at < 3 ? inner[at] >= value - slack : inner[at] <= value + slack));
}
