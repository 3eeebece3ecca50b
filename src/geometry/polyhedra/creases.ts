import type { Adjacency } from './adjacency';
import { faceSize } from './face-areas';

const cosine = (degrees: number): number => Math.cos((degrees * Math.PI) / 180);
const FLAT = cosine(0.5);
const GENTLE = cosine(16);
/** Up to this bend, narrow faces are facets of a curved surface, and wide ones, such as a roof's, meet in a ridge. */
const COARSE = cosine(37);
const FACET_WIDTH_METRES = 0.4;

export interface Creases {
  /** The edges to draw, each named by the corner that it starts from. */
  sharp: number[];
  /** The edges across which the surface goes on, one of each pair of twins. */
  smooth: number[];
  /** Whether any smooth edge bends. */
  isCurved: boolean;
}

export function findCreases(points: number[], areas: number[], { vertices, nexts, faceOf, twins }: Adjacency): Creases {
  const sizes = new Array<number>(areas.length / 3);
  for (let face = 0; face < sizes.length; face++) sizes[face] = faceSize(areas, face);
  const creases: Creases = { sharp: [], smooth: [], isCurved: false };
  for (let edge = 0; edge < twins.length; edge++) {
    const twin = twins[edge];
    if (twin > edge) continue;
    const from = vertices[edge] * 3;
    const to = vertices[nexts[edge]] * 3;
    const face = faceOf[edge];
    if (twin < 0) {
      if (from !== to && sizes[face] > 0) creases.sharp.push(edge);
      continue;
    }
    const other = faceOf[twin];
    if (sizes[face] === 0 || sizes[other] === 0) continue;
    const agree = vertices[twin] !== vertices[edge];
    const product =
      areas[face * 3] * areas[other * 3] +
      areas[face * 3 + 1] * areas[other * 3 + 1] +
      areas[face * 3 + 2] * areas[other * 3 + 2];
    const bend = (agree ? product : -product) / (sizes[face] * sizes[other]);
    const isSmooth =
      bend > GENTLE ||
      (bend > COARSE && Math.max(sizes[face], sizes[other]) < FACET_WIDTH_METRES * distance(points, from, to));
    if (!isSmooth) creases.sharp.push(edge);
    else if (agree) creases.smooth.push(edge);
    if (isSmooth && bend < FLAT) creases.isCurved = true;
  }
  return creases;
}

function distance(points: number[], a: number, b: number): number {
  return Math.sqrt(
    (points[a] - points[b]) ** 2 + (points[a + 1] - points[b + 1]) ** 2 + (points[a + 2] - points[b + 2]) ** 2,
  );
}
