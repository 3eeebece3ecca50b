import { column, IDENTITY, invertAffine, multiply, transformPoint, type Matrix } from '../base/matrix';
import { placementMatrix } from './placement/object-placement';
import type { Vec3 } from '../base/vector';
import { elementIds } from '../model/elements';
import { georeferenceOf } from '../model/georeference';
import { lengthScale } from '../model/units';
import type { Warning } from '../base/errors';
import type { StepFile } from '../step/step-file';
import { RIGID_SHARE } from './tolerances';

/** How a model was lined up: by both map conversions, by its own coordinates, or by taking one's for the map's. */
export type FederationBasis = 'map' | 'coordinates' | 'map-assumed';

export interface Position {
  /** Column-major 4×4 from the file's world frame to the scene's, in metres. */
  matrix: number[];
  basis: FederationBasis;
  warnings: Warning[];
}

/** All that federation needs of a model. A packed model notes it, so that it is lined up before its IFC is there. */
export interface Whereabouts {
  map?: Matrix;
  crs?: string;
  /** A point among its elements, in its own frame. */
  anchor: Vec3;
}

type Placed = Whereabouts & { matrix: Matrix; basis: FederationBasis };

const SAMPLED_ELEMENTS = 25;
const FAR_METRES = 10_000;

function anchorOf(file: StepFile): Vec3 {
  const ids = elementIds(file);
  const stride = Math.ceil(ids.length / SAMPLED_ELEMENTS);
  const sampled = file.entities(ids.filter((_, position) => (ids.length - 1 - position) % stride === 0));
  const origins = sampled.flatMap((element) => {
    try {
      return element.ref('Representation') ? [column(placementMatrix(element.ref('ObjectPlacement')), 3)] : [];
    } catch {
      return []; // Meshing reports a placement that cannot be read.
    }
  });
  const median = (axis: number): number =>
    (origins.map((origin) => origin[axis]).sort((a, b) => a - b)[origins.length >> 1] ?? 0) * lengthScale(file);
  return [median(0), median(1), median(2)];
}

export function whereaboutsOf(file: StepFile): Whereabouts {
  const { map } = georeferenceOf(file);
  // Many exporters write a conversion of all zeros for a model that was never georeferenced.
  const stated = map?.matrix.some((value, at) => Math.abs(value - IDENTITY[at]) > RIGID_SHARE);
  return { anchor: anchorOf(file), ...(map && stated && { map: Array.from(map.matrix), crs: map.crs }) };
}

function distanceBetween(a: Placed, b: Placed): number {
  const [from, to] = [transformPoint(a.matrix, a.anchor), transformPoint(b.matrix, b.anchor)];
  return Math.hypot(...from.map((value, axis) => value - to[axis]));
}

function placeBeside(reference: Placed, model: Whereabouts): Placed {
  const fromMap = multiply(reference.matrix, invertAffine(reference.map ?? IDENTITY));
  const onMap: Placed = { ...model, matrix: multiply(fromMap, model.map ?? IDENTITY), basis: 'map' };
  if (reference.map && model.map) return onMap;
  // A model with no conversion either shares the other's project coordinates or is drawn in map coordinates.
  const inPlace: Placed = { ...model, matrix: reference.matrix, basis: 'coordinates' };
  const nearer = distanceBetween(reference, onMap) < distanceBetween(reference, inPlace);
  return nearer ? { ...onMap, basis: 'map-assumed' } : inPlace;
}

function doubtsAbout(model: Placed, reference: Placed): string[] {
  const [crs, otherCrs] = [model, reference].map((each) => each.crs?.replace(/\s/g, '').toUpperCase());
  const distance = distanceBetween(model, reference);
  return [
    crs &&
      otherCrs &&
      crs !== otherCrs &&
      `Its map is ${model.crs} and another model's is ${reference.crs}. Lintel does not convert between them.`,
    distance > FAR_METRES &&
      `It lies ${Math.round(distance / 1000)} km from the other models. Check their georeferences.`,
  ].filter((doubt) => typeof doubt === 'string');
}

/** Puts models in one frame: that which `firstMatrix` leads to from the first of them. */
export function federate(
  models: (StepFile | Whereabouts)[],
  useMaps: boolean,
  firstMatrix: ArrayLike<number> = IDENTITY,
): Position[] {
  const placed: Placed[] = [];
  return models.map((given) => {
    const known = 'anchor' in given ? given : whereaboutsOf(given);
    const whereabouts = useMaps ? known : { anchor: known.anchor };
    const reference = placed.find((other) => other.map) ?? placed.at(0);
    const model: Placed = reference
      ? placeBeside(reference, whereabouts)
      : { ...whereabouts, matrix: Array.from(firstMatrix), basis: 'coordinates' };
    placed.push(model);
    const doubts = reference ? doubtsAbout(model, reference) : [];
    return {
      matrix: [...model.matrix],
      basis: model.basis,
      warnings: doubts.map((message) => ({ code: 'line-up', message })),
    };
  });
}
