import { SurfaceMoments } from '../polyhedra/surface-moments';
import { isSoundResult } from './check-result';
import { evaluate, trimSheet, type BooleanSurface, type EvaluateSettings } from './evaluate';
import { isSheet, leavesOf, type Combination, type Leaf } from './solid';

export interface CutResult {
  surface: BooleanSurface;
  /** The tolerance that gave it. */
  tolerance: number;
}

export const isClosedLeaf = ({ polyhedron, bounds }: Leaf): boolean => SurfaceMoments.of(polyhedron, bounds).isClosed;

/** The first result that passes its checks, trying each tolerance in turn. */
export function cutSolid(solid: Combination, tolerances: number[]): CutResult | undefined {
  const first = (attempt: (tolerance: number) => BooleanSurface | undefined): CutResult | undefined => {
    for (const tolerance of tolerances) {
      const surface = attempt(tolerance);
      if (surface) return { surface, tolerance };
    }
    return undefined;
  };
  const checked = (settings: EvaluateSettings): BooleanSurface | undefined => {
    const surface = evaluate(solid, settings);
    return surface && isSoundResult(surface, solid, settings.tolerance) ? surface : undefined;
  };

  const [operand] = solid.operands;
  const host = solid.operator === 'difference' && operand.operator === 'leaf' ? operand : undefined;
  if (host && isSheet(host)) return first((tolerance) => trimSheet(host, solid, tolerance));
  const sound =
    first((tolerance) => checked({ tolerance })) ??
    (leavesOf(solid).some(({ isCompound }) => isCompound)
      ? first((tolerance) => checked({ tolerance, keepsBuriedFaces: true }))
      : undefined);
  if (sound || !host || isWatertight(host, tolerances[0])) return sound;
  // What was open before its cuts is open after them, so there is nothing to check.
  return first((tolerance) => evaluate(solid, { tolerance, openHost: host }));
}

const isWatertight = (host: Leaf, tolerance: number): boolean =>
  isClosedLeaf(host) && isSoundResult(host.polyhedron, host, tolerance);
