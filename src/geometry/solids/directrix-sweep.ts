import type { Entity } from '../../step/entity';
import { inFrame } from '../curves/shared-chords';
import { requiredRef } from '../faults';
import type { ItemMesh } from '../item-mesh';
import { axisMatrix, directionOf } from '../placement/axes';
import { transformPoint } from '../../base/matrix';
import { scalesOf } from '../placement/scales';
import { cross, perpendicular, rotate, Z_AXIS, type Vec3 } from '../../base/vector';
import { readSurface } from '../surfaces/read-surface';
import { normalAt } from '../surfaces/surface';
import { directrixOf, jointsOf, mitre, type Joint } from './directrix';
import { frameAt, type Station } from './loft';
import { sweepProfile } from './sweep-profiles';
import { SHORTEST_LEG_METRES } from '../tolerances';

/** An area swept along a directrix, turned by a fixed direction, a reference surface or the directrix's cant. */
export function buildDirectrixSweep(solid: Entity): ItemMesh {
  const curve = directrixOf(solid);
  const position = axisMatrix(solid.ref('Position'));
  const { joints, loop } = inFrame(position, () => jointsOf(curve, SHORTEST_LEG_METRES / scalesOf(solid.file).length));
  const reference = referenceOf(solid);
  const follows = solid.is('IfcDirectrixDerivedReferenceSweptAreaSolid');
  const stations = (loop ? joints.slice(0, -1) : joints).map((joint): Station => {
    const roll = follows ? (curve.roll?.(joint.u) ?? 0) : 0;
    const [before, after] = [joint.before, joint.after].map((tangent) =>
      rotate(perpendicular(tangent, reference(joint, tangent)), tangent, roll),
    );
    const station = mitre(joint, before, after);
    return (point) => transformPoint(position, station(point));
  });
  return inFrame(frameAt(stations[0]), () => sweepProfile(requiredRef(solid, 'SweptArea'), stations, loop));
}

/** The direction that the profile's X axis keeps to. */
function referenceOf(solid: Entity): (joint: Joint, tangent: Vec3) => Vec3 {
  if (solid.is('IfcDirectrixDistanceSweptAreaSolid')) return (_, tangent) => cross(Z_AXIS, tangent);
  if (!solid.is('IfcSurfaceCurveSweptAreaSolid')) {
    const fixed = directionOf(solid.ref('FixedReference')) ?? Z_AXIS;
    return () => fixed;
  }
  const surface = readSurface(requiredRef(solid, 'ReferenceSurface'));
  return ({ point }) => normalAt(surface, point);
}
