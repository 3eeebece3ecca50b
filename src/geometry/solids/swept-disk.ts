import type { Entity } from '../../step/entity';
import { arcThrough } from '../curves/conics';
import { chain, polylineCurve, sample, type ParametricCurve } from '../curves/curve';
import { inFrame } from '../curves/shared-chords';
import { isClosed } from '../curves/trimming';
import { requiredSize } from '../faults';
import type { ItemMesh } from '../item-mesh';
import { scalesOf } from '../placement/scales';
import {
  addScaled,
  angleBetween,
  cross,
  distance,
  lerp,
  normalize,
  perpendicular,
  rotate,
  subtract,
  Z_AXIS,
  type Vec3,
} from '../../base/vector';
import { disk } from '../profiles/parametric-profile';
import { directrixOf, jointsOf, mitre } from './directrix';
import { addSweep, emptyMesh, frameAt } from './loft';
import { STRAIGHT_RADIANS, TWIST_RADIANS } from '../tolerances';

/** An IfcSweptDiskSolid, polygonal or not. */
export function buildSweptDisk(solid: Entity): ItemMesh {
  const metres = scalesOf(solid.file).length;
  const radius = requiredSize(solid, 'Radius');
  const fillet = solid.number('FilletRadius');
  const directrix = directrixOf(solid);
  const { joints, loop } = jointsOf(fillet ? filleted(directrix, fillet, metres) : directrix, radius / 20);
  const firstX = perpendicular(joints[0].before, Z_AXIS);
  let [x, tangent] = [firstX, joints[0].before];
  const stations = joints.map((joint) => {
    const xBefore = carry(x, tangent, joint.before);
    [x, tangent] = [carry(xBefore, joint.before, joint.after), joint.after];
    return mitre(joint, xBefore, x);
  });
  // A loop that leaves its plane comes back turned, and then keeps its two ends.
  const joined = loop && distance(stations[0]([1, 0]), stations.at(-1)!([1, 0])) < TWIST_RADIANS;
  const mesh = emptyMesh();
  addSweep(
    mesh,
    inFrame(frameAt(stations[0]), () => disk(radius, solid.number('InnerRadius') ?? 0, metres)),
    joined ? stations.slice(0, -1) : stations,
    joined,
  );
  return mesh;
}

/** Turns an axis the least way that takes one tangent to the next, so that the tube does not twist. */
function carry(axis: Vec3, from: Vec3, to: Vec3): Vec3 {
  const hinge = normalize(cross(from, to));
  return perpendicular(to, hinge ? rotate(axis, hinge, angleBetween(from, to)) : axis);
}

function filleted(directrix: ParametricCurve, radius: number, metres: number): ParametricCurve {
  const corners = sample(directrix);
  if (corners.length < 3) return directrix;
  const closed = isClosed(directrix);
  // A closed one starts again in the middle of a leg, so that its first corner is rounded too.
  const middle = lerp(corners[0], corners[1], 0.5);
  const points = closed ? [middle, ...corners.slice(1), middle] : corners;
  const last = points.length - 1;
  const parts: ParametricCurve[] = [];
  let reached = points[0];
  for (let at = 1; at < last; at++) {
    const [back, ahead] = [at - 1, at + 1].map((other) => normalize(subtract(points[other], points[at]))!);
    const halfTurn = (Math.PI - angleBetween(back, ahead)) / 2;
    if (halfTurn < STRAIGHT_RADIANS) continue;
    const room = Math.min(
      distance(reached, points[at]),
      distance(points[at], points[at + 1]) / (at + 1 === last ? 1 : 2),
    );
    const reach = Math.min(radius * Math.tan(halfTurn), room);
    const [start, end] = [addScaled(points[at], back, reach), addScaled(points[at], ahead, reach)];
    const crown = addScaled(points[at], normalize(lerp(back, ahead, 0.5))!, reach * Math.tan(halfTurn / 2));
    parts.push(polylineCurve([reached, start]), arcThrough(start, crown, end, metres));
    reached = end;
  }
  return chain([...parts, polylineCurve([reached, points[last]])]);
}
