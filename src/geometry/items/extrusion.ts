import type { Entity } from '../../step/entity';
import { inFrame } from '../curves/shared-chords';
import { badGeometry, requiredNumber, requiredRef } from '../faults';
import { axisMatrix, directionOf } from '../placement/axes';
import { IDENTITY } from '../../base/matrix';
import { scale, Z_AXIS, type Vec2, type Vec3 } from '../../base/vector';
import type { PolyhedronBounds } from '../polyhedra/bounds';
import { Polyhedron } from '../polyhedra/polyhedron';
import { profileRegions, type Region } from '../profiles/profile-outline';

/** An IfcExtrudedAreaSolid. */
export function extrusion(solid: Entity): Polyhedron {
  const depth = requiredNumber(solid, 'Depth');
  const sweep = scale(directionOf(solid.ref('ExtrudedDirection')) ?? Z_AXIS, depth);
  if (depth === 0) throw badGeometry(solid, 'has a Depth of 0');
  const position = axisMatrix(solid.ref('Position'));
  const regions = inFrame(position, () => profileRegions(requiredRef(solid, 'SweptArea')));
  const polyhedron = prism(regions, 0, sweep);
  return position === IDENTITY ? polyhedron : polyhedron.transform(position);
}

/** Areas at height `z`, swept along a vector. */
export function prism(regions: Region[], z: number, sweep: Vec3): Polyhedron {
  const polyhedron = new Polyhedron();
  for (const { outer, holes } of regions) {
    if (outer.length >= 3) addPrism(polyhedron, [outer, ...holes], z, sweep);
  }
  if (sweep[2] < 0) polyhedron.turnInsideOut();
  return polyhedron;
}

/** Each corner of the rings gives two points in a row: the lower one, then the upper. */
function addPrism(polyhedron: Polyhedron, rings: Vec2[][], z: number, sweep: Vec3): void {
  const { points, corners } = polyhedron;
  const starts: number[] = [];
  for (const ring of rings) {
    const start = points.length / 3;
    starts.push(start);
    for (let at = 0; at < ring.length; at++) {
      const x = ring[at][0];
      const y = ring[at][1];
      points.push(x, y, z, x + sweep[0], y + sweep[1], z + sweep[2]);
      const own = start + at * 2;
      const next = at + 1 < ring.length ? own + 2 : start;
      corners.push(own, next, next + 1, own + 1);
      polyhedron.endLoop();
      polyhedron.endFace();
    }
  }
  for (const isTop of [false, true]) {
    rings.forEach(({ length }, ring) => {
      for (let at = 0; at < length; at++) corners.push(starts[ring] + (isTop ? at * 2 + 1 : (length - 1 - at) * 2));
      polyhedron.endLoop();
    });
    polyhedron.endFace();
  }
}

export function boxBody([minX, minY, minZ, maxX, maxY, maxZ]: PolyhedronBounds): Polyhedron {
  const outer: Vec2[] = [
    [minX, minY],
    [maxX, minY],
    [maxX, maxY],
    [minX, maxY],
  ];
  return prism([{ outer, holes: [] }], minZ, [0, 0, maxZ - minZ]);
}
