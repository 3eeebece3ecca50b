import type { Entity } from '../../step/entity';
import { curveFrame, distanceOf, linearAxes, offsetsOf, plumbFrame } from '../alignment/linear-position';
import { byDistance } from '../curves/arc-length';
import { tangentAt, type ParametricCurve, type Side } from '../curves/curve';
import { evenSteps } from '../curves/steps';
import { readBoundedCurve, readCurve } from '../curves/read-curve';
import { nearestParameter } from '../curves/trimming';
import { badGeometry, requiredRef } from '../faults';
import type { ItemMesh } from '../item-mesh';
import { axisMatrix, frameFrom } from '../placement/axes';
import { column, fromAxes, invertAffine, multiply, transformPoint, type Matrix } from '../../base/matrix';
import {
  add,
  addScaled,
  dot,
  lerp,
  ORIGIN,
  subtract,
  X_AXIS,
  Y_AXIS,
  Z_AXIS,
  type Vec2,
  type Vec3,
} from '../../base/vector';
import { blendProfiles, type Passage } from './sweep-profiles';
import { SMOOTH_JOINT_RADIANS } from '../tolerances';

/** Where a cross section stands: its parameter on the directrix, and its plane in the directrix's frame there. */
interface Section {
  u: number;
  plane: Matrix;
}

/** A profile's X points to the left of the directrix, and its Y up. */
const UPRIGHT = fromAxes(Y_AXIS, Z_AXIS, X_AXIS, ORIGIN);

/** An IfcSectionedSolidHorizontal or IfcSectionedSurface, of any schema. */
export function buildSectioned(item: Entity): ItemMesh {
  const directrix = readCurve(requiredRef(item, 'Directrix'));
  const sections = item.refs('CrossSectionPositions').map((position): Section => {
    const expression = position.ref('Location') ?? position;
    const u = distanceOf(expression, directrix);
    const plane = planeOf(linearAxes(position, curveFrame(byDistance(directrix), u)));
    return {
      u,
      plane: fromAxes(column(plane, 0), column(plane, 1), X_AXIS, offsetsOf(expression)),
    };
  });
  return blend(item, byDistance(directrix), sections, item.boolean('FixedAxisVertical') ? plumbFrame : curveFrame);
}

/** RefDirection is the section's normal; but one that points sideways can only mean the profile's X axis. */
function planeOf(axes: Matrix): Matrix {
  const [reference, up] = [column(axes, 0), column(axes, 2)];
  return Math.abs(reference[0]) < 0.1 ? fromAxes(reference, up, X_AXIS, ORIGIN) : multiply(axes, UPRIGHT);
}

/** An IfcSectionedSpine, whose sections are placed in space. */
export function buildSectionedSpine(item: Entity): ItemMesh {
  const entity = requiredRef(item, 'SpineCurve');
  const spine = byDistance(readBoundedCurve(entity));
  const placed = item.refs('CrossSectionPositions').map(axisMatrix);
  const steady = placed.length > 0 ? steadiestAxis(placed[0], spine) : X_AXIS;
  const frame = (curve: ParametricCurve, u: number, side?: Side): Matrix =>
    frameFrom(curve.at(u), tangentAt(curve, u, side), steady);
  const sections = placed.map((matrix, at): Section => {
    const nearest = nearestParameter(entity, spine, column(matrix, 3));
    const u = at > 0 && nearest === spine.start ? spine.end : nearest;
    return { u, plane: multiply(invertAffine(frame(spine, u, -1)), matrix) };
  });
  return blend(item, spine, sections, frame);
}

/** Of a section's X and Y axes, the one that the spine runs least along. */
function steadiestAxis(section: Matrix, spine: ParametricCurve): Vec3 {
  const tangents = evenSteps(spine.start, spine.end, 8).map((u) => tangentAt(spine, u));
  const [x, y] = [column(section, 0), column(section, 1)];
  const worst = (axis: Vec3): number => Math.max(...tangents.map((tangent) => Math.abs(dot(axis, tangent))));
  return worst(x) <= worst(y) ? x : y;
}

function blend(item: Entity, curve: ParametricCurve, sections: Section[], frameAt: typeof curveFrame): ItemMesh {
  const profiles = item.refs('CrossSections');
  if (profiles.length < 2 || profiles.length !== sections.length) {
    throw badGeometry(item, `has ${profiles.length} cross sections and ${sections.length} positions`);
  }
  const ends = [sections[0].u, sections.at(-1)!.u];
  const passages = sections.slice(1).map((last, at): Passage => {
    const first = sections[at];
    const steps = last.u >= first.u ? curve.steps(first.u, last.u) : curve.steps(last.u, first.u).reverse();
    return steps.map((u, step) => {
      const share = first.u === last.u ? step : (u - first.u) / (last.u - first.u);
      const sides: Side[] = [u === Math.min(...ends) ? 1 : -1, u === Math.max(...ends) ? -1 : 1];
      const [before, after] = sides.map((side) => ({
        frame: frameAt(curve, u, side),
        tangent: tangentAt(curve, u, side),
      }));
      const normal = add(before.tangent, after.tangent);
      const corner = dot(before.tangent, after.tangent) < Math.cos(SMOOTH_JOINT_RADIANS);
      const station = (point: Vec2): Vec3 => {
        const local = lerp(transformPoint(first.plane, point), transformPoint(last.plane, point), share);
        const placed = transformPoint(before.frame, local);
        if (!corner) return placed;
        // At a corner the section slides along the incoming leg, onto the plane that halves the angle.
        const beyond = dot(subtract(placed, column(before.frame, 3)), normal);
        return addScaled(placed, before.tangent, -beyond / Math.max(0.2, dot(before.tangent, normal)));
      };
      return { share, station };
    });
  });
  return blendProfiles(item, profiles, passages);
}
