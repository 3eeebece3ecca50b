import { addScaled, angleBetween, distance, dot, subtract, type Vec3 } from '../../base/vector';
import { CHORD_METRES, SAME_RATE_SHARE } from '../tolerances';

const MAX_CHORDS_PER_TURN = 1024;
const MAX_HALVINGS = 7;

/** Chords for a whole circle of this radius in metres. A multiple of four, so that the circle keeps its bounds. */
export function chordsPerTurn(radius: number): number {
  if (radius <= 0.02) return 16;
  if (radius <= 0.15) return 24;
  const needed = Math.PI / Math.sqrt((2 * CHORD_METRES) / radius);
  return Math.min(MAX_CHORDS_PER_TURN, Math.max(32, 4 * Math.ceil(needed / 4)));
}

/** Chords for an arc of this radius in metres and this angle in radians. */
export function arcChords(radius: number, angle: number): number {
  const turns = Math.min(Math.abs(angle) / (2 * Math.PI), 16);
  return Math.max(turns > 0.02 ? 2 : 1, Math.ceil(turns * chordsPerTurn(radius) - SAME_RATE_SHARE));
}

/** Halves each step until its chord is as close as that of a circle of like curvature. `metres` is the length unit. */
export function refineSteps(at: (u: number) => Vec3, steps: number[], metres: number): number[] {
  const refined = [steps[0]];
  const halve = (from: number, to: number, start: Vec3, end: Vec3, depth: number): void => {
    const middle = (from + to) / 2;
    const point = at(middle);
    if (depth < MAX_HALVINGS && strays(start, point, end, metres)) {
      halve(from, middle, start, point, depth + 1);
      halve(middle, to, point, end, depth + 1);
    } else refined.push(to);
  };
  for (let span = 1; span < steps.length; span++) {
    halve(steps[span - 1], steps[span], at(steps[span - 1]), at(steps[span]), 0);
  }
  return refined;
}

function strays(start: Vec3, middle: Vec3, end: Vec3, metres: number): boolean {
  const chord = subtract(end, start);
  const half = subtract(middle, start);
  const size = dot(chord, chord);
  const gap = distance(middle, size > 0 ? addScaled(start, chord, dot(half, chord) / size) : start) * metres;
  const turn = 2 * angleBetween(half, subtract(end, middle));
  return gap > CHORD_METRES || (gap > CHORD_METRES / 50 && turn > Math.PI / 11);
}
