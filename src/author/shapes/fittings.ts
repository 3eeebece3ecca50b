import { addScaled, type Vec3 } from '../../base/vector';
import { fillet, polyline } from './curves';
import { demand, demandPositive, type FaceSet, type Solid } from './shape';
import { extrude, faceSet, sweptDisk } from './solids';
import { rotate } from './transforms';
import { radians, TOLERANCE, vector, type Point } from './frames';

/** A duct's or a pipe's cross-section, centred on its axis. `width` runs along X and `height` along Y. */
export type Section = { width: number; height: number } | { radius: number };

interface StraightEnds {
  startLength?: number;
  endLength?: number;
}

/** A multiple of 8, so that a circle has a point for each corner of a rectangle. */
const CIRCLE_POINTS = 64;

function halfSizes(section: Section): [number, number] {
  demandPositive(section);
  return 'radius' in section ? [section.radius, section.radius] : [section.width / 2, section.height / 2];
}

function straightEnds({ startLength = 0, endLength = 0 }: StraightEnds): [number, number] {
  demand(startLength >= 0 && endLength >= 0, 'The straight ends of a fitting cannot have a negative length.');
  return [startLength, endLength];
}

/** Counter-clockwise, from the +X +Y corner. */
function outline(section: Section, center: Vec3): Vec3[] {
  const [x, y] = halfSizes(section);
  const [count, reach] = 'radius' in section ? [CIRCLE_POINTS, 1] : [4, Math.SQRT2];
  return Array.from({ length: count }, (_, at) => {
    const angle = radians(45 + (360 * at) / count);
    return addScaled(center, [x * Math.cos(angle), y * Math.sin(angle), 0], reach);
  });
}

/** The faces between two rings of point positions. Between a circle and a rectangle they fan out from the corners. */
function band(from: number[], to: number[]): number[][] {
  const steps = Math.max(from.length, to.length);
  const at = (ring: number[], step: number): number => ring[Math.round((step * ring.length) / steps) % ring.length];
  return Array.from({ length: steps }, (_, step) => {
    const [a, b, c, d] = [at(from, step), at(from, step + 1), at(to, step + 1), at(to, step)];
    if (from.length === to.length) return [[a, b, c, d]];
    // prettier-ignore
    return [[a, b, c], [a, c, d]].filter((face) => new Set(face).size === 3);
  }).flat();
}

export interface TransitionOptions extends StraightEnds {
  /** The end's centre, beside the start's. */
  offset?: Point;
  /** The angle of the steepest side to the axis: 30 if left out. It sets the length. */
  angle?: number;
  /** The length of the tapering part, in place of an angle. */
  length?: number;
}

/** A fitting that runs from the origin along Z, and the length and steepest angle of its tapering part. */
export function transition(
  start: Section,
  end: Section,
  options: TransitionOptions = {},
): { shape: FaceSet; length: number; angle: number } {
  const [x, y] = vector(options.offset ?? [0, 0]);
  const [from, to] = [halfSizes(start), halfSizes(end)];
  const step = Math.max(Math.abs(to[0] - from[0]) + Math.abs(x), Math.abs(to[1] - from[1]) + Math.abs(y));
  const { angle = 30, length = step / Math.tan(radians(angle)) } = options;
  demand(angle > 0 && angle < 90, 'The angle of a transition must lie between 0 and 90 degrees.');
  demand(length > TOLERANCE, 'A transition between sections of one size needs a length above zero.');
  const [before, after] = straightEnds(options);

  const points: Vec3[] = [];
  const ring = (section: Section, center: Vec3): number[] =>
    outline(section, center).map((point) => points.push(point) - 1);
  const rings = [ring(start, [0, 0, before]), ring(end, [x, y, before + length])];
  if (before > 0) rings.unshift(ring(start, [0, 0, 0]));
  if (after > 0) rings.push(ring(end, [x, y, before + length + after]));
  const sides = rings.slice(1).flatMap((next, at) => band(rings[at], next));
  const shape = faceSet(points, [rings[0].toReversed(), ...sides, rings.at(-1)!]);
  return { shape, length, angle: Math.atan2(step, length) / radians(1) };
}

export interface BendOptions extends StraightEnds {
  /** Between 0 and 180. */
  angle: number;
  /** Of the bend's inner side. */
  radius: number;
  toward?: '+x' | '-x' | '+y' | '-y';
}

const SWINGS = { '+x': 0, '+y': 90, '-x': 180, '-y': 270 };

/** A fitting that leaves the origin along Z and turns toward +X, or as told. */
export function bend(section: Section, options: BendOptions): Solid {
  const { angle, radius, toward = '+x' } = options;
  demandPositive({ radius });
  demand(angle > 0 && angle < 180, 'The angle of a bend must lie between 0 and 180 degrees.');
  const [across, beside] = toward.endsWith('x') ? halfSizes(section) : halfSizes(section).reverse();
  const [before, after] = straightEnds(options);
  const [cos, sin] = [Math.cos(radians(angle)), Math.sin(radians(angle))];

  /** The start, corner and end, in X and Z, of the line that bends with this radius about the bend's centre. */
  const run = (own: number): [number, number][] => {
    const [x, reach] = [radius + across - own, own * Math.tan(radians(angle) / 2)];
    // prettier-ignore
    return [[x, 0], [x, before + reach], [x + sin * (reach + after), before + reach + cos * (reach + after)]];
  };
  if ('radius' in section) {
    const axis = polyline(run(radius + across).map(([x, z]) => [x, 0, z]));
    return rotate(sweptDisk(fillet(axis, radius + across), section.radius), SWINGS[toward]);
  }
  const outer = radius + 2 * across;
  const side = fillet(polyline([...run(radius), ...run(outer).reverse()], { closed: true }), [0, radius, 0, 0, outer]);
  return rotate(extrude(side, 2 * beside, { along: 'y', at: [0, -beside, 0] }), SWINGS[toward]);
}
