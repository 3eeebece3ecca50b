import { LintelError } from '../base/errors';

/** Mapped items and Boolean results may share what they hold, so a small file could ask for billions of shapes. */
export const MESH_LIMITS = {
  shapesInElement: 200_000,
  shapesInModel: 5_000_000,
  /** Each item of an element times each item of its openings. */
  cutsInElement: 200_000,
  operandsInItem: 50_000,
};

/** Exporters write such numbers as 1.E300 for a place that they do not know. */
export const MAX_METRES = 1e12;

const SUBJECTS: Record<keyof typeof MESH_LIMITS, string> = {
  shapesInElement: 'shapes in one element',
  shapesInModel: 'placed shapes in one model',
  cutsInElement: 'cuts by openings in one element',
  operandsInItem: 'Boolean operands in one item',
};

export function checkLimit(limit: keyof typeof MESH_LIMITS, count: number): void {
  if (count <= MESH_LIMITS[limit]) return;
  throw new LintelError('too-large', `It needs more than the limit of ${MESH_LIMITS[limit]} ${SUBJECTS[limit]}.`);
}

/** Such an error ends the whole element or item: going on with the rest could take as long. */
export function isPastLimit(error: unknown): boolean {
  return error instanceof LintelError && error.code === 'too-large';
}
