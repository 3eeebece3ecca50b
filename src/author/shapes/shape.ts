import { length, type Vec3 } from '../../base/vector';
import { LintelError } from '../../base/errors';
import { TOLERANCE, unit, vector, type Frame, type Point } from './frames';

export interface Style {
  readonly name?: string;
  /** `#rrggbb` */
  readonly color: string;
  /** From 0 to 1; 1 if left out. */
  readonly opacity?: number;
}

type Of<Kind extends string, Fields> = Readonly<{ kind: Kind } & Fields>;

export type Polyline = Of<'polyline', { points: readonly Vec3[]; arcs: readonly number[]; closed: boolean }>;
export type Ellipse = Of<
  'ellipse',
  { frame: Frame; radii: readonly [number, number]; trim?: readonly [number, number] }
>;
export type Curve = Polyline | Ellipse;
export type Profile = Of<'profile', { outer: Curve; voids: readonly Curve[]; name?: string }>;
export type Plane = Of<'plane', { origin: Vec3; normal: Vec3 }>;

export type Extrusion = Of<'extrusion', { profile: Profile; frame: Frame; direction: Vec3; depth: number }>;
export type Clipping = Of<'clipping', { solid: Extrusion | Clipping; plane: Plane }>;
export type SweptDisk = Of<'swept-disk', { path: Curve; radius: number; innerRadius?: number }>;
export type Sphere = Of<'sphere', { center: Vec3; radius: number }>;
export type FaceSet = Of<'face-set', { points: readonly Vec3[]; faces: readonly (readonly number[])[] }>;
export type Solid = (Extrusion | Clipping | SweptDisk | Sphere | FaceSet) & { readonly style?: Style };

/** Shapes are values: nothing changes one, and it enters a model only when it is used there. */
export type Shape = Curve | Profile | Plane | Solid;

export function demand(condition: boolean, message: string): asserts condition {
  if (!condition) throw new LintelError('bad-shape', message);
}

export function demandPositive(sizes: Record<string, number>): void {
  for (const [name, size] of Object.entries(sizes)) {
    demand(size > 0 && Number.isFinite(size), `The ${name} must be a number above zero, not ${size}.`);
  }
}

export function toDirection(direction: Point): Vec3 {
  demand(length(vector(direction)) > TOLERANCE, 'A direction must not have zero length.');
  return unit(vector(direction));
}

/** Whether the curve lies in the XY plane. */
export function isFlat(curve: Curve): boolean {
  const vectors = curve.kind === 'polyline' ? curve.points : [curve.frame.origin, curve.frame.x, curve.frame.y];
  return vectors.every(([, , z]) => Math.abs(z) < TOLERANCE);
}
