import { transformPoint } from '../../base/matrix';
import { add, cross, dot, length, rotate, subtract, Z_AXIS, type Vec2, type Vec3 } from '../../base/vector';
import type { Entity } from '../../step/entity';
import { arcSteps, inFrame } from '../curves/shared-chords';
import { badGeometry, requiredNumber, requiredRef } from '../faults';
import type { ItemMesh } from '../item-mesh';
import { axisMatrix, directionOf, frameFrom, pointOf } from '../placement/axes';
import { angleSlip, scalesOf } from '../placement/scales';
import { isOpenProfile, profilePaths, profileRegions } from '../profiles/profile-outline';
import { splitAtAxis } from '../profiles/split-at-axis';
import { COAXIAL_RADIANS, CROSSING_AXIS_SHARE, WHOLE_TURN_RADIANS } from '../tolerances';
import { addSweep, emptyMesh, type Station } from './loft';
import { sweepItem } from './swept-solids';

const TURN = 2 * Math.PI;

/** An IfcRevolvedAreaSolid, tapered or not. */
export function buildRevolution(item: Entity): ItemMesh {
  const position = axisMatrix(item.ref('Position'));
  return inFrame(position, () => {
    const { length: metres, angle: radians } = scalesOf(item.file);
    const placement = requiredRef(item, 'Axis');
    const center = pointOf(placement.ref('Location'));
    const axis = directionOf(placement.ref('Axis')) ?? Z_AXIS;
    const stated = requiredNumber(item, 'Angle');
    const angle = stated * radians * angleSlip(item, stated);
    if (angle === 0) throw badGeometry(item, 'turns through no angle');

    const arm = ([x, y]: Vec2): Vec3 => subtract([x, y, 0], center);
    const profiles = ['SweptArea', 'EndSweptArea'].flatMap((attribute) => item.refs(attribute));
    const arms = profiles.flatMap(profilePaths).flat().map(arm);
    const radiusOf = (one: Vec3): number => length(cross(axis, one));
    const longest = arms.reduce((most, one) => (radiusOf(one) > radiusOf(most) ? one : most), arms[0] ?? axis);
    const radius = radiusOf(longest);
    const leastRadius = arms.reduce((least, one) => Math.min(least, radiusOf(one)), radius);
    const circle = { frame: frameFrom(center, axis, longest), a: radius, b: radius, leastRadius };

    /** The stations of a turn from 0, and whether it is a whole one. */
    const turnBy = (sweep: number): [Station[], boolean] => {
      const isWhole = TURN - Math.abs(sweep) < WHOLE_TURN_RADIANS;
      const end = isWhole ? TURN : sweep;
      const steps = end > 0 ? arcSteps(circle, 0, end, metres) : arcSteps(circle, end, 0, metres).reverse();
      const stations = steps.map(
        (turn): Station =>
          (point) =>
            transformPoint(position, add(center, rotate(arm(point), axis, turn))),
      );
      return [stations, isWhole];
    };

    const sideways = cross(Z_AXIS, axis);
    const reaches = (sense: number): boolean =>
      arms.some((one) => sense * dot(one, sideways) > radius * CROSSING_AXIS_SHARE);
    const isPlain = profiles.length === 1 && !isOpenProfile(profiles[0]) && Math.abs(axis[2]) < COAXIAL_RADIANS;
    if (!(isPlain && reaches(1) && reaches(-1))) return sweepItem(item, ...turnBy(angle));

    // The two sides of the axis turn opposite ways and would cancel. Past half a turn they also sweep the same space.
    const overlaps = Math.abs(angle) > Math.PI - WHOLE_TURN_RADIANS;
    const { apart, mirrored } = splitAtAxis(profileRegions(profiles[0]), center, axis, overlaps);
    const mesh = emptyMesh();
    const parts = [
      { areas: apart, sweep: angle },
      { areas: mirrored, sweep: angle + Math.sign(angle) * Math.PI },
    ];
    for (const { areas, sweep } of parts) {
      const [stations, isWhole] = areas.length > 0 ? turnBy(sweep) : [[], false];
      for (const area of areas) addSweep(mesh, area, isWhole ? stations.slice(0, -1) : stations, isWhole);
    }
    return mesh;
  });
}
