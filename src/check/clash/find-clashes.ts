import type { Pace } from '../../base/progress';
import type { Vec3 } from '../../base/vector';
import type { Collision, CollisionLimits } from '../../geometry/collision/collide';
import { collideAll } from '../../geometry/collision/collide-all';
import { boundsMeet, type PolyhedronBounds } from '../../geometry/polyhedra/bounds';
import type { MeshWorkers } from '../../geometry/pool/mesh-workers';
import { boundsGap, type DrawnBody } from '../../geometry/sameness/drawn-body';
import { boundsTolerance } from '../../geometry/sameness/same-surface';
import { elementTree } from '../../geometry/spatial/element-mesh';
import { CONTACT_METRES } from '../../geometry/tolerances';
import { guidOf } from '../../model/elements';
import { storeyOf } from '../../model/structure';
import type { Entity } from '../../step/entity';
import { CLASH_KINDS, DEFAULT_CLASH_TOLERANCE, type Clash, type ClashingElement, type ClashRules } from './clash';
import { belongTogether, kinshipOf, type Kinship } from './tested-elements';

/** An element of either query, placed in the frame that the models share. */
export interface TestedElement {
  element: Entity;
  model: number;
  file: string | null;
  body: DrawnBody;
  bounds: PolyhedronBounds;
  isA: boolean;
  isB: boolean;
}

type Pair = [a: TestedElement, b: TestedElement];

export interface ClashSearch {
  workers?: MeshWorkers;
  /** Hears of clashes as they are found. */
  onFound?(clashes: Clash[]): void;
}

/** Micrometres, which is all that floats hold. */
const rounded = (metres: number): number => Math.round(metres * 1e6) / 1e6 + 0;
const roundedPoint = (point: Vec3): Vec3 => point.map(rounded) as Vec3;

function mayClash(a: PolyhedronBounds, b: PolyhedronBounds, rules: ClashRules, limits: CollisionLimits): boolean {
  const mayBeCopies = (): boolean => boundsGap(a, b) <= boundsTolerance(limits.tolerance);
  if (rules.kinds?.every((kind) => kind === 'duplicate')) return mayBeCopies();
  return limits.clearance > 0 || boundsMeet(a, b, -limits.tolerance) || mayBeCopies();
}

/** The pairs whose boxes allow a clash, each once, in the order of a walk through space. */
async function candidatePairs(
  tested: TestedElement[],
  rules: ClashRules,
  limits: CollisionLimits,
  pace?: Pace,
): Promise<Pair[]> {
  const kinships: Kinship[] = [];
  const kinshipAt = (at: number): Kinship => (kinships[at] ??= kinshipOf(tested[at].element));
  const tree = elementTree(tested);
  const pairs: Pair[] = [];
  for (const link of tree.links) {
    const at = ~link;
    if (link >= 0 || !tested[at].isA) continue;
    const a = tested[at];
    for (const otherAt of tree.near(a.bounds, Math.max(limits.clearance, CONTACT_METRES))) {
      const b = tested[otherAt];
      const comesTwice = a.isB && b.isA;
      if (!b.isB || (comesTwice && otherAt <= at) || !mayClash(a.bounds, b.bounds, rules, limits)) continue;
      if (a.model === b.model && (rules.acrossModels || belongTogether(kinshipAt(at), kinshipAt(otherAt)))) continue;
      pairs.push([a, b]);
    }
    await pace?.pause();
  }
  return pairs;
}

function describe({ element, model, file }: TestedElement): ClashingElement {
  return {
    guid: guidOf(element) ?? null,
    class: element.className,
    name: element.text('Name') ?? null,
    file,
    storey: storeyOf(element)?.text('Name') ?? null,
    model,
    id: element.id,
  };
}

function clashOf([a, b]: Pair, { kind, distance, point, points }: Collision): Clash {
  const clash: Clash = {
    a: describe(a),
    b: describe(b),
    kind,
    distance: rounded(distance),
    point: roundedPoint(point),
  };
  return points ? { ...clash, points: [roundedPoint(points[0]), roundedPoint(points[1])] } : clash;
}

const byPlaceInFile = (a: ClashingElement, b: ClashingElement): number => a.model - b.model || a.id - b.id;

/** The deepest overlap and the narrowest gap come first. */
export function worstFirst(one: Clash, other: Clash): number {
  return (
    CLASH_KINDS.indexOf(one.kind) - CLASH_KINDS.indexOf(other.kind) ||
    (other.distance - one.distance) * (one.kind === 'clearance' ? -1 : 1) ||
    byPlaceInFile(one.a, other.a) ||
    byPlaceInFile(one.b, other.b)
  );
}

export async function findClashes(
  tested: TestedElement[],
  rules: ClashRules,
  { workers, onFound }: ClashSearch = {},
  pace?: Pace,
): Promise<Clash[]> {
  const limits = { tolerance: rules.tolerance ?? DEFAULT_CLASH_TOLERANCE, clearance: rules.clearance ?? 0 };
  const pairs = await candidatePairs(tested, rules, limits, pace);
  const clashes: Clash[] = [];
  const take = (start: number, collisions: (Collision | undefined)[]): void => {
    const found = collisions.flatMap((collision, at) =>
      collision && (rules.kinds?.includes(collision.kind) ?? true) ? [clashOf(pairs[start + at], collision)] : [],
    );
    clashes.push(...found);
    if (found.length > 0) onFound?.(found);
  };
  await collideAll({ pairs: pairs.map(([a, b]) => [a.body, b.body]), limits }, workers, take, pace);
  return clashes.sort(worstFirst);
}
