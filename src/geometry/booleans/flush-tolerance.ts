import { diagonalOf } from '../polyhedra/bounds';
import {
  DIRECTION_RADIANS,
  LEAST_FLUSH_METRES,
  MOST_FLUSH_METRES,
  ROUNDING_STEPS,
  THIN_FLUSH_SHARE,
  TINY_FLUSH_SHARE,
} from '../tolerances';
import type { FilePrecision } from './file-precision';
import { isSheet, leavesOf, type BooleanSolid, type Leaf } from './solid';

/** Faces that are all but flush can be told apart wrongly at one tolerance, and rightly at another. */
const WIDER = 20;
const NARROWER = 0.02;

/** The distance within which faces are flush in any file, in the file's unit. */
export function leastFlush(solid: BooleanSolid, metres: number): number {
  return Math.min(LEAST_FLUSH_METRES / metres, diagonalOf(solid.bounds) * TINY_FLUSH_SHARE);
}

/**
 * The distances within which faces count as flush, in the file's unit and in the order in which to try them. The first
 * allows for the precision that the file states, for its rounded coordinates, and for what a rounded direction comes to
 * over the solid's length.
 */
export function flushTolerances(solid: BooleanSolid, precision: FilePrecision, metres: number): number[] {
  const least = leastFlush(solid, metres);
  const swing = Math.max(precision.directionStep, DIRECTION_RADIANS) * diagonalOf(solid.bounds);
  const wanted = Math.max(precision.stated, (precision.coordinateStep + swing) * ROUNDING_STEPS);
  const thinnest = leavesOf(solid).reduce((thin, leaf) => Math.min(thin, thicknessOf(leaf)), Infinity);
  const most = Math.min(MOST_FLUSH_METRES / metres, thinnest * THIN_FLUSH_SHARE);
  const first = Math.max(least, Math.min(wanted, most));
  const wider = Math.max(least * WIDER, Math.min(first * WIDER, most));
  return [...new Set([first, wider, least, least * NARROWER])];
}

function thicknessOf(leaf: Leaf): number {
  return isSheet(leaf) ? Infinity : (2 * leaf.volume) / leaf.area;
}
