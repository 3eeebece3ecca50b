import type { Entity } from '../step/entity';
import { LintelError } from '../base/errors';
import type { StepFile } from '../step/step-file';

/** How deep curves, profiles and surfaces may refer to others of their kind. */
const MAX_DEPTH = 100;
/** Of one outermost reading. Parts that are shared at every level would otherwise multiply without end. */
const MAX_READINGS = 200_000;
const visiting: Entity[] = [];
let readings = 0;

export function badGeometry(entity: Entity, reason: string): LintelError {
  return new LintelError('bad-geometry', `${entity.className} #${entity.id} ${reason}.`);
}

export function unsupported(entity: Entity): LintelError {
  return new LintelError('unsupported-geometry', `${entity.className} #${entity.id} cannot be drawn.`);
}

export function requiredRef(entity: Entity, attribute: string): Entity {
  const target = entity.ref(attribute);
  if (!target) throw badGeometry(entity, `has no ${attribute}`);
  return target;
}

export function requiredNumber(entity: Entity, attribute: string): number {
  const value = entity.number(attribute);
  if (value === undefined || !Number.isFinite(value)) throw badGeometry(entity, `has no ${attribute}`);
  return value;
}

export function requiredSize(entity: Entity, attribute: string): number {
  const value = requiredNumber(entity, attribute);
  if (value <= 0) throw badGeometry(entity, `has a ${attribute} of ${value}, which must be above zero`);
  return value;
}

/** Reading passes over references that lead nowhere. This tells of one, since the result is then only a guess. */
export function notingMissing<T>(file: StepFile, onFault: (reason: string) => void, read: () => T): T {
  const outer = file.lastMissing;
  file.lastMissing = undefined;
  const result = read();
  if (file.lastMissing !== undefined) onFault(`It needs #${file.lastMissing}, which is missing from the file.`);
  file.lastMissing = outer;
  return result;
}

/** Runs one step of a recursive reading, and refuses an entity that is defined by itself. */
export function withoutCycle<T>(entity: Entity, read: () => T): T {
  if (visiting.some(({ id }) => id === entity.id)) {
    throw new LintelError('cycle', `${entity.className} #${entity.id} is defined by itself.`);
  }
  if (visiting.length >= MAX_DEPTH) throw badGeometry(entity, `is nested more than ${MAX_DEPTH} deep`);
  readings = visiting.length === 0 ? 0 : readings + 1;
  if (readings > MAX_READINGS)
    throw new LintelError(
      'too-large',
      `${visiting[0].className} #${visiting[0].id} has more than ${MAX_READINGS} parts.`,
    );
  visiting.push(entity);
  try {
    return read();
  } finally {
    visiting.pop();
  }
}
