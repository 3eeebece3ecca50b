import type { Vec2, Vec3 } from '../../base/vector';
import { clipAreas } from '../booleans/clip-areas';
import { boxOf, groupHoles, type Ring } from '../booleans/rings';
import { TOUCHING_OUTLINES_SHARE } from '../tolerances';
import type { Region } from './polygon';

export interface SplitProfile {
  /** Areas that each lie on one side of the axis. */
  apart: Region[];
  /** On the left of the axis: what is there and, mirrored, on the right too. It is in none of the other areas. */
  mirrored: Region[];
}

/** Cuts a profile along an axis in its plane. Only with `findsMirrored` is what both sides have in common taken out. */
export function splitAtAxis(regions: Region[], origin: Vec3, [dx, dy]: Vec3, findsMirrored: boolean): SplitProfile {
  const toAxis = ([x, y]: Vec2): Vec2 => [
    (x - origin[0]) * dx + (y - origin[1]) * dy,
    (y - origin[1]) * dx - (x - origin[0]) * dy,
  ];
  const fromAxis = ([along, aside]: Vec2): Vec2 => [
    origin[0] + along * dx - aside * dy,
    origin[1] + along * dy + aside * dx,
  ];
  const mirror = (area: Ring[]): Ring[] =>
    area.map((ring) => ring.map(([along, aside]): Vec2 => [along, -aside]).reverse());
  const toRegions = (area: Ring[]): Region[] =>
    groupHoles(area)
      .map((group) => group.map((ring) => ring.map(fromAxis)))
      .map(([outer, ...holes]) => ({ outer, holes }));

  const rings = regions.flatMap(({ outer, holes }) => [outer, ...holes]).map((ring) => ring.map(toAxis));
  const reach = 2 * Math.max(...boxOf(rings).map(Math.abs));
  const tolerance = reach * TOUCHING_OUTLINES_SHARE;
  const leftHalf: Ring = [
    [-reach, 0],
    [reach, 0],
    [reach, reach],
    [-reach, reach],
  ];
  const left = clipAreas('intersection', rings, [leftHalf], tolerance);
  const right = clipAreas('difference', rings, [leftHalf], tolerance);
  if (!findsMirrored) return { apart: [left, right].flatMap(toRegions), mirrored: [] };
  const apart = [
    clipAreas('difference', left, mirror(right), tolerance),
    clipAreas('difference', right, mirror(left), tolerance),
  ];
  return {
    apart: apart.flatMap(toRegions),
    mirrored: toRegions(clipAreas('intersection', left, mirror(right), tolerance)),
  };
}
