import { transformPoint, type Matrix } from '../../base/matrix';
import { add, cross, dot, length, rotate, subtract, Z_AXIS, type Vec2, type Vec3 } from '../../base/vector';
import type { Entity } from '../../step/entity';
import type { ArcShape } from '../curves/arc-families';
import { arcSteps, inFrame } from '../curves/shared-chords';
import { badGeometry, requiredNumber, requiredRef } from '../faults';
import type { ItemMesh } from '../item-mesh';
import { axisMatrix, directionOf, frameFrom, pointOf } from '../placement/axes';
import { angleSlip, scalesOf } from '../placement/scales';
import { isOpenProfile, profilePaths, profileRegions, type Region } from '../profiles/profile-outline';
import { splitAtAxis } from '../profiles/split-at-axis';
import { COAXIAL_RADIANS, CROSSING_AXIS_SHARE, WHOLE_TURN_RADIANS } from '../tolerances';
import { addSweep, emptyMesh, type Station } from './loft';
import { sweepItem } from './swept-solids';

const TURN = 2 * Math.PI;

const isWholeTurn = (angle: number): boolean => TURN - Math.abs(angle) < WHOLE_TURN_RADIANS;

/** An IfcRevolvedAreaSolid, tapered or not. */
export function buildRevolution(item: Entity): ItemMesh {
  const stated = requiredNumber(item, 'Angle');
  const angle = stated * scalesOf(item.file).angle * angleSlip(item, stated);
  if (angle === 0) throw badGeometry(item, 'turns through no angle');
  const position = axisMatrix(item.ref('Position'));
  const profiles = [requiredRef(item, 'SweptArea'), ...item.refs('EndSweptArea')];
  return inFrame(position, () => {
    const revolution = new Revolution(item, position, profiles.flatMap(profilePaths).flat());
    const isPlain = profiles.length === 1 && !isOpenProfile(profiles[0]);
    if (isPlain && revolution.crossesAxis) return revolution.ofBothSides(profileRegions(profiles[0]), angle);
    return sweepItem(item, revolution.stations(angle), isWholeTurn(angle));
  });
}

class Revolution {
  /** Whether the profile lies on both sides of an axis in its plane, which the specification forbids. */
  readonly crossesAxis: boolean;
  private readonly center: Vec3;
  private readonly axis: Vec3;
  /** What the point furthest from the axis sweeps. */
  private readonly circle: ArcShape;
  private readonly metres: number;

  constructor(
    item: Entity,
    private readonly position: Matrix,
    outline: Vec2[],
  ) {
    const placement = requiredRef(item, 'Axis');
    const axis = (this.axis = directionOf(placement.ref('Axis')) ?? Z_AXIS);
    this.center = pointOf(placement.ref('Location'));
    this.metres = scalesOf(item.file).length;

    const arms = outline.map((point) => this.armTo(point));
    const radii = arms.map((arm) => length(cross(axis, arm)));
    const radius = radii.reduce((most, one) => Math.max(most, one), 0);
    const leastRadius = radii.reduce((least, one) => Math.min(least, one), radius);
    this.circle = {
      frame: frameFrom(this.center, axis, arms[radii.indexOf(radius)]),
      a: radius,
      b: radius,
      leastRadius,
    };

    const sideways = cross(Z_AXIS, axis);
    const reaches = (side: number): boolean =>
      arms.some((arm) => side * dot(arm, sideways) > radius * CROSSING_AXIS_SHARE);
    this.crossesAxis = Math.abs(axis[2]) < COAXIAL_RADIANS && reaches(1) && reaches(-1);
  }

  /** Of a turn from 0, both ends included. */
  stations(angle: number): Station[] {
    const { position, center, axis, circle, metres } = this;
    const end = isWholeTurn(angle) ? TURN : angle;
    const steps = end > 0 ? arcSteps(circle, 0, end, metres) : arcSteps(circle, end, 0, metres).reverse();
    return steps.map((turn) => (point) => transformPoint(position, add(center, rotate(this.armTo(point), axis, turn))));
  }

  /** The two sides of the axis turn opposite ways and would cancel. Past half a turn they also sweep the same space. */
  ofBothSides(regions: Region[], angle: number): ItemMesh {
    const overlaps = Math.abs(angle) > Math.PI - WHOLE_TURN_RADIANS;
    const { apart, mirrored } = splitAtAxis(regions, this.center, this.axis, overlaps);
    const mesh = emptyMesh();
    for (const area of apart) this.addTurn(mesh, area, angle);
    for (const area of mirrored) this.addTurn(mesh, area, angle + Math.sign(angle) * Math.PI);
    return mesh;
  }

  private addTurn(mesh: ItemMesh, area: Region, angle: number): void {
    const stations = this.stations(angle);
    addSweep(mesh, area, isWholeTurn(angle) ? stations.slice(0, -1) : stations, isWholeTurn(angle));
  }

  private armTo([x, y]: Vec2): Vec3 {
    return subtract([x, y, 0], this.center);
  }
}
