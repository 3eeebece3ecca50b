import { cross, distance, dot, normalize, scale, subtract, Z_AXIS, type Vec2, type Vec3 } from '../../base/vector';
import {
  DERIVATIVE_STEP_PARAMETER,
  DERIVATIVE_STEP_SHARE,
  SAME_PARAMETER_SHARE,
  SAME_POINT_UNITS,
  ON_SURFACE_SEARCH_SHARE,
} from '../tolerances';

/** One of a surface's two parameters. */
export interface ParameterSpan {
  start: number;
  end: number;
  /** The surface closes on itself this way, and takes any value. */
  periodic?: boolean;
  /** Rising values, both ends included, between which the surface is nearly flat. */
  steps(from: number, to: number): number[];
}

export interface Surface {
  spans: [u: ParameterSpan, v: ParameterSpan];
  at(u: number, v: number): Vec3;
  /** The parameters of the nearest point. `near` is a guess, such as those of the previous point of a line. */
  locate(point: Vec3, near?: Vec2): Vec2;
  /** Of a plane. */
  normal?: Vec3;
}

const MAX_SEEDS_A_SIDE = 40;

export const FLAT: ParameterSpan = { start: -Infinity, end: Infinity, steps: (from, to) => [from, to] };

export const widthOf = (span: ParameterSpan): number => span.end - span.start;

/** The surface's rates of change with each parameter. */
export function derivatives({ at, spans }: Pick<Surface, 'at' | 'spans'>, [u, v]: Vec2): [Vec3, Vec3] {
  const [du, dv] = spans.map((span) =>
    Number.isFinite(widthOf(span)) ? widthOf(span) * DERIVATIVE_STEP_SHARE : DERIVATIVE_STEP_PARAMETER,
  );
  return [
    scale(subtract(at(u + du, v), at(u - du, v)), 0.5 / du),
    scale(subtract(at(u, v + dv), at(u, v - dv)), 0.5 / dv),
  ];
}

/** The unit normal at the surface point nearest to `point`. */
export function normalAt(surface: Surface, point: Vec3): Vec3 {
  return surface.normal ?? normalize(cross(...derivatives(surface, surface.locate(point)))) ?? Z_AXIS;
}

/** A surface with no formula for `locate`. It searches by Gauss-Newton steps from the best of a grid of seeds. */
export function searchable(spans: Surface['spans'], at: Surface['at'], tolerance: number): Surface {
  let seeds: { uv: Vec2; point: Vec3 }[] | undefined;
  const confine = (value: number, { start, end, periodic }: ParameterSpan): number =>
    periodic ? value : Math.max(start, Math.min(end, value));

  const descend = (point: Vec3, from: Vec2): { uv: Vec2; gap: number } => {
    let best = { uv: from, gap: distance(at(...from), point) };
    for (let round = 0; round < 20 && best.gap > tolerance * ON_SURFACE_SEARCH_SHARE; round++) {
      const [u, v] = best.uv;
      const [a, b] = derivatives({ at, spans }, best.uv);
      const miss = subtract(point, at(u, v));
      // The small extra weight on the diagonal keeps the step finite at a pole.
      const [aa, bb, ab] = [
        dot(a, a) * (1 + SAME_PARAMETER_SHARE) + SAME_POINT_UNITS ** 2,
        dot(b, b) * (1 + SAME_PARAMETER_SHARE) + SAME_POINT_UNITS ** 2,
        dot(a, b),
      ];
      const du = (dot(miss, a) * bb - dot(miss, b) * ab) / (aa * bb - ab * ab);
      const dv = (dot(miss, b) * aa - dot(miss, a) * ab) / (aa * bb - ab * ab);
      const before = best.gap;
      for (let share = 1; share > 0.01 && best.gap === before; share /= 3) {
        const uv: Vec2 = [confine(u + du * share, spans[0]), confine(v + dv * share, spans[1])];
        const gap = distance(at(...uv), point);
        if (gap < best.gap) best = { uv, gap };
      }
      if (best.gap > before * 0.999) break;
    }
    return best;
  };

  const locate = (point: Vec3, near?: Vec2): Vec2 => {
    const followed = near && descend(point, near);
    if (followed && followed.gap <= tolerance) return followed.uv;
    const [us, vs] = seeds ? [[], []] : spans.map(seedsAlong);
    seeds ??= us.flatMap((u) => vs.map((v) => ({ uv: [u, v] as Vec2, point: at(u, v) })));
    const nearest = seeds.reduce((best, seed) =>
      distance(seed.point, point) < distance(best.point, point) ? seed : best,
    );
    const searched = descend(point, nearest.uv);
    return followed && followed.gap <= searched.gap + tolerance ? followed.uv : searched.uv;
  };
  return { spans, at, locate };
}

/** The middles of the steps, which keep clear of poles and seams. */
function seedsAlong(span: ParameterSpan): number[] {
  if (!Number.isFinite(widthOf(span))) return [0];
  const steps = span.steps(span.start, span.end);
  const stride = Math.ceil(steps.length / MAX_SEEDS_A_SIDE);
  return steps.flatMap((step, at) => (at > 0 && (at - 1) % stride === 0 ? [(steps[at - 1] + step) / 2] : []));
}
