import type { Entity } from '../../step/entity';
import { polylinePoints } from '../curves/read-curve';
import { curvePoints } from '../curves/sample-curve';
import { inFrame } from '../curves/shared-chords';
import { badGeometry, requiredRef, withoutCycle } from '../faults';
import { axisMatrix, operatorMatrix } from '../placement/axes';
import { fromAxes, IDENTITY, transformPoint, type Matrix } from '../../base/matrix';
import { scalesOf } from '../placement/scales';
import { ORIGIN, Y_AXIS, Z_AXIS, type Vec2 } from '../../base/vector';
import { holedRegions } from './holed-regions';
import { centreLineRegion, openCrossPoints } from './open-profile';
import { parametricRegion } from './parametric-profile';
import { region, toRing, type Region } from './polygon';
import { SAME_CORNER_METRES } from '../tolerances';

export type { Region };

const MIRROR = fromAxes([-1, 0, 0], Y_AXIS, Z_AXIS, ORIGIN);

/** The areas of any IfcProfileDef, in the file's length unit. An open profile is closed by a straight line. */
export function profileRegions(profile: Entity): Region[] {
  if (profile.is('IfcParameterizedProfileDef')) {
    return movedRegions(axisMatrix(profile.ref('Position')), () => [parametricRegion(profile)]);
  }
  if (profile.is('IfcArbitraryClosedProfileDef')) {
    const outer = curveRing(requiredRef(profile, 'OuterCurve'));
    if (outer.length < 3) throw badGeometry(profile, 'encloses no area');
    const voids = profile.refs('InnerCurves').map(curveRing);
    return holedRegions(
      outer,
      voids.filter((hole) => hole.length > 2),
    );
  }
  if (profile.is('IfcCenterLineProfileDef')) return [centreLineRegion(profile)];
  return withoutCycle(profile, () => {
    if (profile.is('IfcCompositeProfileDef')) return profile.refs('Profiles').flatMap(profileRegions);
    if (!profile.is('IfcDerivedProfileDef')) return openPaths(profile).map((path) => region(toRing(path, 0)));
    return movedRegions(derivation(profile), () => profileRegions(requiredRef(profile, 'ParentProfile')));
  });
}

/** Whether the profile is a curve, which sweeps to a surface, and not an area. */
export function isOpenProfile(profile: Entity): boolean {
  if (profile.is('IfcArbitraryOpenProfileDef')) return !profile.is('IfcCenterLineProfileDef');
  const parent = profile.ref('ParentProfile') ?? profile.refs('Profiles')[0];
  return parent ? withoutCycle(profile, () => isOpenProfile(parent)) : profile.is('IfcOpenCrossProfileDef');
}

/** Any IfcProfileDef as lines. A closed one ends on its first point. */
export function profilePaths(profile: Entity): Vec2[][] {
  if (!isOpenProfile(profile)) {
    return profileRegions(profile).flatMap(({ outer, holes }) => [outer, ...holes].map((ring) => [...ring, ring[0]]));
  }
  return withoutCycle(profile, () => {
    if (profile.is('IfcCompositeProfileDef')) return profile.refs('Profiles').flatMap(profilePaths);
    if (!profile.is('IfcDerivedProfileDef')) return openPaths(profile);
    const matrix = derivation(profile);
    return inFrame(matrix, () => profilePaths(requiredRef(profile, 'ParentProfile'))).map((path) => move(path, matrix));
  });
}

export function curveRing(curve: Entity): Vec2[] {
  const points = curve.className === 'IfcPolyline' ? polylinePoints(curve) : curvePoints(curve);
  return toRing(points, SAME_CORNER_METRES / scalesOf(curve.file).length);
}

function openPaths(profile: Entity): Vec2[][] {
  if (profile.is('IfcOpenCrossProfileDef')) return [openCrossPoints(profile)];
  return [curvePoints(requiredRef(profile, 'Curve')).map(([x, y]) => [x, y])];
}

function derivation(profile: Entity): Matrix {
  return profile.is('IfcMirroredProfileDef') ? MIRROR : operatorMatrix(profile.ref('Operator'));
}

function move(points: Vec2[], matrix: Matrix): Vec2[] {
  return points.map((point) => {
    const [x, y] = transformPoint(matrix, point);
    return [x, y];
  });
}

function movedRegions(matrix: Matrix, read: () => Region[]): Region[] {
  if (matrix === IDENTITY) return read();
  return inFrame(matrix, read).map(({ outer, holes }) =>
    region(
      move(outer, matrix),
      holes.map((hole) => move(hole, matrix)),
    ),
  );
}
