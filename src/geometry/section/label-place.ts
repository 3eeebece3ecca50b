import { transformPoint } from '../../base/matrix';
import { type Vec2, type Vec3, Z_AXIS } from '../../base/vector';
import { boxOf, type Ring } from '../booleans/rings';
import { type Region, signedArea } from '../profiles/polygon';
import { ElementMesh } from '../spatial/element-mesh';
import { cutElement, type CutPart } from './cut-element';

export interface LabelPlace<Point = Vec3> {
  at: Point;
  /** How many metres there are to write in, from west to east and from south to north. */
  width: number;
  depth: number;
}

/** The heights at which a room is tried, as shares of its depth, best first. */
const ROWS = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9];

/** Where to write the name of a room in a plan, if it reaches between two heights: inside, whatever its shape. */
export function labelPlace(room: readonly CutPart[], low: number, high: number): LabelPlace | undefined {
  const { bounds } = new ElementMesh(room);
  const [bottom, top] = [Math.max(low, bounds[2]), Math.min(high, bounds[5])];
  if (!(bottom < top)) return undefined;

  const { frame, faces } = cutElement(room, { normal: Z_AXIS, offset: (bottom + top) / 2 });
  const place = placeInRegions(faces.flatMap(({ regions }) => regions));
  return place && { ...place, at: transformPoint(frame, place.at) };
}

/** The roomiest place in the largest of the regions. */
export function placeInRegions(regions: readonly Region[]): LabelPlace<Vec2> | undefined {
  const [largest] = regions.toSorted((a, b) => Math.abs(signedArea(b.outer)) - Math.abs(signedArea(a.outer)));
  if (!largest) return undefined;

  const rings = [largest.outer, ...largest.holes];
  const [, south, , north] = boxOf(rings);
  const depthAt = ({ x, y }: Span): number => {
    const across = spansAt(rings, x, 0).find((span) => Math.abs(span.y - y) <= span.width / 2);
    return across ? across.width - 2 * Math.abs(across.y - y) : 0;
  };
  const clearance = (span: Span): number => Math.min(span.width, depthAt(span));
  const spans = ROWS.flatMap((share) => spansAt(rings, south + (north - south) * share, 1));
  if (spans.length === 0) return undefined;
  const best = spans.reduce((a, b) => (clearance(b) > clearance(a) * 1.1 ? b : a));
  return { at: [best.x, best.y], width: best.width, depth: depthAt(best) };
}

interface Span {
  x: number;
  y: number;
  width: number;
}

/** The middles and widths of the stretches inside the rings, along the line where one coordinate has a value. */
function spansAt(rings: Ring[], value: number, axis: 0 | 1): Span[] {
  const crossings = rings
    .flatMap((ring) =>
      ring.flatMap((a, at) => {
        const b = ring[(at + 1) % ring.length];
        if (a[axis] > value === b[axis] > value) return [];
        return a[1 - axis] + ((b[1 - axis] - a[1 - axis]) * (value - a[axis])) / (b[axis] - a[axis]);
      }),
    )
    .sort((a, b) => a - b);
  return crossings.flatMap((start, at) => {
    if (at % 2 === 1) return [];
    const middle = (start + crossings[at + 1]) / 2;
    return { x: axis === 0 ? value : middle, y: axis === 0 ? middle : value, width: crossings[at + 1] - start };
  });
}
