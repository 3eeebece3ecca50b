import fc from 'fast-check';
import { expect } from 'vitest';
import { transformDirection, transformPoint, type Matrix } from '../base/matrix';
import { normalize, X_AXIS, Z_AXIS, type Vec3 } from '../base/vector';
import type { GeometrySummary } from '../geometry/mesh-batch';
import { frameFrom } from '../geometry/placement/axes';
import {
  draw,
  FEET,
  ifc,
  MILLIMETRES_AND_DEGREES,
  proxy,
  shapeOf,
  SI,
  type CaseOptions,
  type ShapeDraft,
} from './shape-cases';
import { bound, boxCorners, closedShell, direction, local, place } from './shape-drafts';
import { CUBE_FACES } from './solid-records';

export type FaceCorners = number[][];

/** One way to write a shape: turned and moved in its own frame, in some unit, with its numbers rounded. */
export class Variant {
  constructor(
    private readonly turn: Matrix,
    readonly options: CaseOptions,
    /** Chances between 0 and 1, for a test's own choices. */
    readonly dice: number[],
  ) {}

  at(point: number[]): Vec3 {
    return transformPoint(this.turn, point);
  }

  along(vector: Vec3): Vec3 {
    return transformDirection(this.turn, vector);
  }

  place(at = [0, 0, 0], z: Vec3 = Z_AXIS, x: Vec3 = X_AXIS): ShapeDraft {
    return place(this.at(at), this.along(z), this.along(x));
  }

  extrude(SweptArea: ShapeDraft, Depth: number, at?: number[], z?: Vec3, x?: Vec3): ShapeDraft {
    const ExtrudedDirection = direction(0, 0, 1);
    return ifc('ExtrudedAreaSolid', { SweptArea, Depth, ExtrudedDirection, Position: this.place(at, z, x) });
  }

  shell(faces: FaceCorners[]): ShapeDraft {
    return closedShell(faces.map((face) => ifc('Face', { Bounds: [bound(face.map((point) => this.at(point)))] })));
  }

  brep(faces: FaceCorners[]): ShapeDraft {
    return ifc('FacetedBrep', { Outer: this.shell(faces) });
  }

  /** Faces that have a corner in one place share its index. */
  faceSet(faces: FaceCorners[]): ShapeDraft {
    const points = new Map(faces.flat().map((point) => [String(point), point]));
    const places = [...points.keys()];
    return ifc('PolygonalFaceSet', {
      Coordinates: ifc('CartesianPointList3D', { CoordList: [...points.values()].map((point) => this.at(point)) }),
      Faces: faces.map((face) =>
        ifc('IndexedPolygonalFace', { CoordIndex: face.map((point) => places.indexOf(String(point)) + 1) }),
      ),
    });
  }

  /** The faces in another order, and with each turned over by this chance. */
  shuffled(faces: FaceCorners[], chanceOfTurn = 0): FaceCorners[] {
    const die = (at: number): number => this.dice[at % this.dice.length];
    return faces
      .map((face, at) => ({ face: die(at + 7) < chanceOfTurn ? face.toReversed() : face, rank: die(at) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ face }) => face);
  }

  /** Measures an element that has these items and openings. It must give no warning. */
  async measure(items: ShapeDraft | ShapeDraft[], openings: ShapeDraft[] = []): Promise<GeometrySummary> {
    const host = ifc('Wall', { Representation: shapeOf([items].flat()), ObjectPlacement: local(place()) });
    const voids = openings.map((item) => {
      const opening = item.className === 'IfcOpeningElement' ? item : ifc('OpeningElement', proxy(item).attributes);
      return ifc('RelVoidsElement', { RelatingBuildingElement: host, RelatedOpeningElement: opening });
    });
    const { summary, warnings } = await draw([host, ...voids], this.options);
    expect(warnings).toEqual([]);
    return summary!;
  }
}

export function boxPolygons(at: number[], size: number[]): FaceCorners[] {
  const corners = boxCorners(at, size);
  return CUBE_FACES.map((face) => face.map((corner) => corners[corner]));
}

export const turnedOver = (faces: FaceCorners[]): FaceCorners[] => faces.map((face) => face.toReversed());

/** Expects a closed shape with this volume, and if it is given, with this area: a skin or a sliver shows only in that. */
export function expectSolid(summary: GeometrySummary, volume: number, area?: number, within = 0.003): void {
  expect(summary.closed).toBe(true);
  expect(Math.abs(summary.volume / volume - 1), `volume ${summary.volume} for ${volume}`).toBeLessThan(within);
  if (area) expect(Math.abs(summary.area / area - 1), `area ${summary.area} for ${area}`).toBeLessThan(within);
}

const EXACT = { points: 1e-9, directions: 1e-12 };
const USUAL_ROUNDINGS = [EXACT, { points: 1e-6, directions: 1e-6 }, { points: 1e-5, directions: 1e-6 }];
export const COARSE_ROUNDINGS = [
  ...USUAL_ROUNDINGS,
  { points: 1e-4, directions: 1e-6 },
  { points: 1e-4, directions: 1e-5 },
];

const chance = fc.noBias(fc.integer({ min: 0, max: 9972 })).map((value) => value / 9973);
const vector = fc.tuple(chance, chance, chance).map((chances) => chances.map((value) => 2 * value - 1) as Vec3);

/** Runs a check on shapes under random turns, units and rounding. VARIANTS=n runs n times as many. */
export function forVariants(
  check: (variant: Variant) => Promise<void>,
  roundings = USUAL_ROUNDINGS,
  runs = 12,
): Promise<void> {
  const variants = fc
    .record({
      origin: vector,
      z: vector,
      x: vector,
      units: fc.constantFrom(SI, MILLIMETRES_AND_DEGREES, FEET),
      rounding: fc.constantFrom(...roundings),
      dice: fc.array(chance, { minLength: 37, maxLength: 37 }),
    })
    .map(({ origin, z, x, dice, ...options }) => {
      const turn = frameFrom([origin[0] * 20, origin[1] * 20, origin[2] * 20], normalize(z) ?? Z_AXIS, x);
      return new Variant(turn, options, dice);
    });
  return fc.assert(fc.asyncProperty(variants, check), {
    numRuns: runs * Number(process.env.VARIANTS ?? 1),
    endOnFailure: true,
  });
}
