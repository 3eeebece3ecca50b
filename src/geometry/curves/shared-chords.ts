import { IDENTITY, multiply, type Matrix } from '../../base/matrix';
import type { StepFile } from '../../step/step-file';
import { scalesOf } from '../placement/scales';
import { familiesOf, arcKey, placedArc, type Arc, type ArcFamily, type ArcShape } from './arc-families';
import { arcChords } from './level-of-detail';
import { evenSteps } from './steps';

/**
 * Arcs that coincide, or that bound a thin wall, must have their corners at the same angles: else their chords cross,
 * and leave slivers and slits. Which arcs those are is known only when a whole item and its cutters have been read. So
 * arcs are noted while that is done, and if any need other corners, it is done again.
 */
interface Reading {
  /** From the frame of the curves in hand to that of the item. */
  frame: Matrix;
  arcs: Arc[];
  /** In the second reading, by the arcs' keys. */
  families?: Map<string, ArcFamily>;
  /** What must not be kept from one reading to the next. */
  cache?: Map<number, unknown>;
}

let reading: Reading | undefined;

export function withSharedChords<T>(file: StepFile, read: () => T): T {
  if (reading) return read();
  try {
    reading = { frame: IDENTITY, arcs: [] };
    const result = read();
    const families = reading.arcs.length > 1 ? familiesOf(reading.arcs, scalesOf(file).length) : undefined;
    if (!families?.size) return result;
    reading = { frame: IDENTITY, arcs: [], families };
    return read();
  } finally {
    reading = undefined;
  }
}

/** Reads curves that `matrix` will move. */
export function inFrame<T>(matrix: Matrix, read: () => T): T {
  const current = reading;
  if (!current || matrix === IDENTITY) return read();
  const outer = current.frame;
  current.frame = outer === IDENTITY ? matrix : multiply(outer, matrix);
  try {
    return read();
  } finally {
    current.frame = outer;
  }
}

/** The rising angles of an arc's corners, both ends included. */
export function arcSteps(shape: ArcShape, from: number, to: number, metres: number): number[] {
  if (reading) {
    const arc = placedArc(shape, from, to, reading.frame);
    const shared = reading.families?.get(arcKey(arc))?.stepsOf(arc);
    if (shared) return shared;
    reading.arcs.push(arc);
  }
  return evenSteps(from, to, arcChords(Math.max(shape.a, shape.b) * metres, to - from));
}

/** The points of a record that several others use, worked out once in each reading. */
export function oncePerReading<T>(id: number, sample: () => T): T {
  if (!reading) return sample();
  const cache = (reading.cache ??= new Map());
  if (!cache.has(id)) cache.set(id, sample());
  return cache.get(id) as T;
}
