import type { Entity } from '../../step/entity';
import { referencedIds } from '../../step/values';
import { SplineBasis } from '../curves/b-spline';
import { evenSteps, stepsAt } from '../curves/steps';
import { refineSteps } from '../curves/level-of-detail';
import { badGeometry, requiredNumber } from '../faults';
import { pointOf } from '../placement/axes';
import { scalesOf } from '../placement/scales';
import { cross, distance, dot, normalize, subtract, type Vec3 } from '../../base/vector';
import { boundsOf, diagonalOf } from '../polyhedra/bounds';
import { searchable, type ParameterSpan, type Surface } from './surface';
import { CHORD_METRES, ON_SURFACE_METRES } from '../tolerances';

/** Lines across the surface on which its steps are tried. */
const PROBES = 4;
const MAX_TWIST_CUTS = 32;
/** In metres. The tolerance of a larger surface grows with it, or its triangles would run to hundreds of thousands. */
const FULL_DETAIL_METRES = 10;

interface LevelOfDetail {
  /** The least number of steps. */
  cuts: number;
  /** The length unit as `refineSteps` should take it. */
  metres: number;
}

/** An IfcBSplineSurfaceWithKnots, rational or not. */
export function readBSplineSurface(surface: Entity): Surface {
  const rows = controlPoints(surface);
  if (rows.some((row) => row.length !== rows[0].length)) throw badGeometry(surface, 'has rows of unequal length');
  const weights = surface.list('WeightsData').map((row) => (Array.isArray(row) ? row.map(Number) : []));
  const [uBasis, vBasis] = (['U', 'V'] as const).map((way) => {
    const count = way === 'U' ? rows.length : (rows[0]?.length ?? 0);
    const knots = [surface.numbers(`${way}Knots`), surface.numbers(`${way}Multiplicities`)] as const;
    return new SplineBasis(surface, requiredNumber(surface, `${way}Degree`), count, ...knots);
  });
  const at = (u: number, v: number): Vec3 => {
    const [firstRow, rowShares] = uBasis.shares(u);
    const [firstColumn, columnShares] = vBasis.shares(v);
    let [x, y, z, total] = [0, 0, 0, 0];
    for (let i = 0; i < rowShares.length; i++) {
      for (let j = 0; j < columnShares.length; j++) {
        const point = rows[firstRow + i][firstColumn + j];
        const weight = rowShares[i] * columnShares[j] * (weights[firstRow + i]?.[firstColumn + j] ?? 1);
        x += point[0] * weight;
        y += point[1] * weight;
        z += point[2] * weight;
        total += weight;
      }
    }
    return [x / total, y / total, z / total];
  };
  const metres = scalesOf(surface.file).length;
  const size = diagonalOf(boundsOf(rows.flat(2))) * metres;
  const detail = { cuts: twistCuts(surface), metres: metres * Math.min(1, FULL_DETAIL_METRES / size) };
  const uSpan = spanOver(uBasis, vBasis, at, detail);
  const vSpan = spanOver(vBasis, uBasis, (v, u) => at(u, v), detail);
  return searchable([uSpan, vSpan], (u, v) => at(wrap(u, uSpan), wrap(v, vSpan)), ON_SURFACE_METRES / metres);
}

export function wrap(value: number, { start, end, periodic }: ParameterSpan): number {
  return periodic ? value - Math.floor((value - start) / (end - start)) * (end - start) : value;
}

/** Steps over any number of turns, from those of one. */
export function repeatSteps(marks: number[], from: number, to: number): number[] {
  const period = marks.at(-1)! - marks[0];
  const turn = Math.floor((from - marks[0]) / period);
  return stepsAt(
    [0, 1, 2].flatMap((more) => marks.map((mark) => mark + (turn + more) * period)),
    from,
    to,
  );
}

function controlPoints(surface: Entity): Vec3[][] {
  return surface.list('ControlPointsList').map((row) => surface.file.entities(referencedIds(row)).map(pointOf));
}

function spanOver(
  basis: SplineBasis,
  across: SplineBasis,
  at: Surface['at'],
  { cuts, metres }: LevelOfDetail,
): ParameterSpan {
  const { start, end } = basis;
  const probes = evenSteps(across.start, across.end, PROBES);
  const periodic = probes.every((other) => distance(at(start, other), at(end, other)) * metres < ON_SURFACE_METRES);
  const findMarks = (): number[] => {
    const coarse = basis.steps(start, end);
    const even = coarse.length > cuts ? [] : evenSteps(start, end, cuts);
    const first = stepsAt(
      [...coarse, ...even].sort((a, b) => a - b),
      start,
      end,
    );
    return probes.reduce((steps, other) => refineSteps((u) => at(u, other), steps, metres), first);
  };
  let marks: number[] | undefined;
  return {
    start,
    end,
    periodic,
    steps: (from, to) => (periodic ? repeatSteps : stepsAt)((marks ??= findMarks()), from, to),
  };
}

/** The steps that a surface's twist calls for. A saddle can be straight along both parameters, and yet is not flat. */
export function twistCuts(surface: Entity): number {
  const rows = controlPoints(surface);
  const [a, b, c, d] = [rows[0]?.[0], rows.at(-1)?.[0], rows.at(-1)?.at(-1), rows[0]?.at(-1)];
  if (!a || !b || !c || !d) return 1;
  const normal = normalize(cross(subtract(c, a), subtract(d, b)));
  const warp = normal ? (Math.abs(dot(subtract(b, a), normal)) * scalesOf(surface.file).length) / 2 : 0;
  return Math.min(MAX_TWIST_CUTS, Math.ceil(Math.sqrt(warp / CHORD_METRES))) || 1;
}
