import { addScaled, type Vec3 } from '../../base/vector';
import { windingNumber } from '../spatial/point-queries';
import { boundsGap, boundsOfBody, hasSameMeshes, isSameMesh, meshOf, type DrawnBody } from './drawn-body';
import { Facets, MAX_SAG } from './facets';
import { cutAway, middleOf, normalOf, polygonOf, type Polygon } from './polygons';

/** A little more is cut away than was searched, so that no sliver finds the same facet again. */
const OVERCUT = 1.01;

const isInside = ({ body }: Facets, point: Vec3): boolean => Math.abs(windingNumber(meshOf(body), point)) > 0.5;

/** Where the solids of one element touch or overlap, faces lie within it. They are no part of its surface. */
function isBuried(piece: Polygon, normal: Vec3, own: Facets, other: Facets, tolerance: number): boolean {
  const middle = middleOf(piece);
  return (
    [tolerance, -tolerance].every((step) => isInside(own, addScaled(middle, normal, step))) &&
    [middle, ...piece].every((point) => other.near(point, tolerance + MAX_SAG).length > 0 || isInside(other, point))
  );
}

/**
 * Whether every point of one facet lies near the other surface. The facet nearest to its middle accounts for all around
 * itself, and each piece that is left is asked the same. Unlike sampling, this cannot step over a small hole.
 */
function isCovered(facet: number, own: Facets, other: Facets, tolerance: number): boolean {
  const triangle = polygonOf(own.triangle(facet));
  const pieces = [triangle];
  for (let piece = pieces.pop(); piece; piece = pieces.pop()) {
    const middle = middleOf(piece);
    let reach = tolerance + own.sags[facet];
    let nearest = other.near(middle, reach).at(0);
    if (nearest === undefined) {
      // A flat face is as uncertain at its rim as the curved one that bounds it.
      reach = own.near(middle, tolerance).reduce((most, beside) => Math.max(most, tolerance + own.sags[beside]), reach);
      nearest = other.near(middle, reach).at(0);
    }
    if (nearest !== undefined) {
      pieces.push(...cutAway(piece, polygonOf(other.triangle(nearest)), (reach + other.sags[nearest]) * OVERCUT));
      continue;
    }
    const normal = normalOf(triangle);
    if (!normal || !isBuried(piece, normal, own, other, tolerance)) return false;
  }
  return true;
}

function liesOn(own: Facets, other: Facets, tolerance: number): boolean {
  return own.body.every((part, at) => {
    if (isSameMesh(part, other.body[at], tolerance)) return true;
    for (let facet = own.starts[at]; facet < own.starts[at + 1]; facet++) {
      if (!isCovered(facet, own, other, tolerance)) return false;
    }
    return true;
  });
}

/** The most by which the boxes of two bodies with the same surface can differ. */
export const boundsTolerance = (tolerance: number): number => tolerance + MAX_SAG;

/** Whether each body's surface lies within the tolerance of the other's. Curved faces are allowed their sag as well. */
export function isSameSurface(a: DrawnBody, b: DrawnBody, tolerance: number): boolean {
  if (hasSameMeshes(a, b, tolerance)) return true;
  if (boundsGap(boundsOfBody(a), boundsOfBody(b)) > boundsTolerance(tolerance)) return false;
  const [facetsA, facetsB] = [new Facets(a), new Facets(b)];
  return liesOn(facetsA, facetsB, tolerance) && liesOn(facetsB, facetsA, tolerance);
}
