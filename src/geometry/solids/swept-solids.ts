import { transformPoint } from '../../base/matrix';
import { Z_AXIS, type Vec2 } from '../../base/vector';
import type { Entity } from '../../step/entity';
import { inFrame } from '../curves/shared-chords';
import { evenSteps } from '../curves/steps';
import { requiredNumber, requiredRef } from '../faults';
import type { ItemMesh } from '../item-mesh';
import { axisMatrix, directionOf } from '../placement/axes';
import { profilePaths } from '../profiles/profile-outline';
import { TWIST_RADIANS } from '../tolerances';
import type { Station } from './loft';
import { blendProfiles, sweepOutline, sweepProfile } from './sweep-profiles';

/** A side that twists is cut into this many strips. */
const TWIST_STEPS = 16;

/** An IfcExtrudedAreaSolid, tapered or not, or an IfcSurfaceOfLinearExtrusion. */
export function buildExtrusion(item: Entity): ItemMesh {
  const position = axisMatrix(item.ref('Position'));
  const [x, y, z] = directionOf(item.ref('ExtrudedDirection')) ?? Z_AXIS;
  const depth = requiredNumber(item, 'Depth');
  const stations = evenSteps(0, depth, inFrame(position, () => twists(item)) ? TWIST_STEPS : 1).map(
    (along): Station =>
      (point) =>
        transformPoint(position, [point[0] + x * along, point[1] + y * along, z * along]),
  );
  return inFrame(position, () => sweepItem(item, stations, false));
}

/** Sweeps an item's profile, or blends it into its end profile. */
export function sweepItem(item: Entity, stations: Station[], loop: boolean): ItemMesh {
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
  return start.slice(1).some((_, at) => Math.abs(Math.sin(heading(start, at) - heading(finish, at))) > TWIST_RADIANS);
}
