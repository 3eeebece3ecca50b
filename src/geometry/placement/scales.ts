import { angleScale, lengthScale } from '../../model/units';
import type { Entity } from '../../step/entity';
import { perFile } from '../../step/per-file';
import type { StepFile } from '../../step/step-file';
import { QUARTER_TURN_RADIANS } from '../tolerances';

const DEGREE = Math.PI / 180;

/** Exporters round a degree to 0.01745, which leaves whole turns open, or give its inverse. */
function exactly(radians: number): number {
  return [radians, 1 / radians].some((stated) => Math.abs(stated / DEGREE - 1) < 0.01) ? DEGREE : radians;
}

/** Metres in the file's length unit, and radians in its angle unit. */
export const scalesOf = perFile((file) => ({ length: lengthScale(file), angle: exactly(angleScale(file)) }));

/** The factor for angles written as degrees in a file of radians, or as radians in any other. */
export function otherAngleUnit(file: StepFile): number {
  const { angle } = scalesOf(file);
  return angle === 1 ? DEGREE : 1 / angle;
}

const isQuarterTurns = (radians: number): boolean =>
  Math.abs(Math.sin(2 * radians)) < 2 * QUARTER_TURN_RADIANS && Math.abs(radians) < 7;

/** The factor that mends angles in the wrong unit. Degrees exceed two turns, and radians are exact multiples of π/2. */
export function angleSlip(owner: Entity, ...angles: number[]): number {
  const slipped =
    scalesOf(owner.file).angle === 1
      ? angles.some((angle) => Math.abs(angle) > 13)
      : angles.every(isQuarterTurns) && angles.some((angle) => Math.abs(angle) > 1);
  return slipped ? otherAngleUnit(owner.file) : 1;
}
