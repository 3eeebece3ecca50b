import type { Entity } from '../../step/entity';
import { evenSteps } from '../curves/curve';
import { arcChords } from '../curves/level-of-detail';
import { badGeometry, requiredNumber, requiredRef } from '../faults';
import type { ItemMesh } from '../item-mesh';
import { axisMatrix, directionOf, pointOf } from '../placement/axes';
import { transformPoint } from '../../base/matrix';
import { angleSlip, scalesOf } from '../placement/scales';
import { add, cross, length, rotate, subtract, Z_AXIS, type Vec2, type Vec3 } from '../../base/vector';
import { profilePaths } from '../profiles/profile-outline';
import type { Station } from './loft';
import { blendProfiles, sweepOutline, sweepProfile } from './sweep-profiles';

const TURN = 2 * Math.PI;
/** A side that twists is cut into this many strips. */
const TWIST_STEPS = 16;

/** An IfcExtrudedAreaSolid, tapered or not, or an IfcSurfaceOfLinearExtrusion. */
export function buildExtrusion(item: Entity): ItemMesh {
  const position = axisMatrix(item.ref('Position'));
  const [x, y, z] = directionOf(item.ref('ExtrudedDirection')) ?? Z_AXIS;
  const depth = requiredNumber(item, 'Depth');
  const stations = evenSteps(0, depth, twists(item) ? TWIST_STEPS : 1).map(
    (along): Station =>
      (point) =>
        transformPoint(position, [point[0] + x * along, point[1] + y * along, z * along]),
  );
  return sweep(item, stations, false);
}

/** An IfcRevolvedAreaSolid, tapered or not. */
export function buildRevolution(item: Entity): ItemMesh {
  const { length: metres, angle: radians } = scalesOf(item.file);
  const placement = requiredRef(item, 'Axis');
  const centre = pointOf(placement.ref('Location'));
  const axis = directionOf(placement.ref('Axis')) ?? Z_AXIS;
  const stated = requiredNumber(item, 'Angle');
  const angle = Math.max(-TURN, Math.min(TURN, stated * radians * angleSlip(item, stated)));
  if (angle === 0) throw badGeometry(item, 'turns through no angle');
  const arm = ([x, y]: Vec2): Vec3 => subtract([x, y, 0], centre);
  const profiles = ['SweptArea', 'EndSweptArea'].flatMap((attribute) => item.refs(attribute));
  const radius = profiles
    .flatMap(profilePaths)
    .flat()
    .reduce((most, point) => Math.max(most, length(cross(axis, arm(point)))), 0);
  const position = axisMatrix(item.ref('Position'));
  const whole = TURN - Math.abs(angle) < 1e-4;
  const stations = evenSteps(0, whole ? TURN : angle, arcChords(radius * metres, whole ? TURN : angle)).map(
    (turn): Station =>
      (point) =>
        transformPoint(position, add(centre, rotate(arm(point), axis, turn))),
  );
  return sweep(item, stations, whole);
}

function sweep(item: Entity, stations: Station[], loop: boolean): ItemMesh {
  if (item.is('IfcSweptSurface')) return sweepOutline(requiredRef(item, 'SweptCurve'), stations);
  const [first, last] = [requiredRef(item, 'SweptArea'), item.ref('EndSweptArea')];
  if (!last) return sweepProfile(first, loop ? stations.slice(0, -1) : stations, loop);
  return blendProfiles(
    item,
    [first, last],
    [stations.map((station, at) => ({ station, share: at / (stations.length - 1) }))],
  );
}

/** Whether a side of a tapered extrusion's start is clearly askew to the same side of its end. */
function twists(item: Entity): boolean {
  const end = item.ref('EndSweptArea');
  if (!end) return false;
  const [[start = []], [finish = []]] = [profilePaths(requiredRef(item, 'SweptArea')), profilePaths(end)];
  if (start.length !== finish.length) return false;
  const heading = (path: Vec2[], at: number): number =>
    Math.atan2(path[at + 1][1] - path[at][1], path[at + 1][0] - path[at][0]);
  return start.slice(1).some((_, at) => Math.abs(Math.sin(heading(start, at) - heading(finish, at))) > 0.01);
}
