import { Ray, Vector3 } from 'three';
import { type Candidate, candidatesAlong } from '../pick/candidates';
import { firstSurface, type RayHit } from '../pick/raycast';
import type { Stage } from '../scene/stage';
import type { ElementRef, Vec3 } from '../types';

/** In metres. Rays start this far off the clicked face, so that they do not graze it. */
const LIFT = 0.0002;
/** How many ways are tried to find the walls around a point on a floor. */
const BEARINGS = 12;
const UP = new Vector3(0, 0, 1);

/**
 * A point just off a face, and then where the nearest surface is to its left, right, front and back, below and above.
 * The directions are square to the walls. Where there is no surface, the point itself stands for it. Cuts are
 * ignored, so that a plan gives the height of a room too. `isAir` tells which elements, such as rooms, are no surface.
 */
export function clearSizes(stage: Stage, face: RayHit, isAir: (element: ElementRef) => boolean): Vec3[] {
  const normal = face.normal ?? UP;
  const origin = face.point.clone().addScaledVector(normal, face.part.isCap ? -LIFT : LIFT);
  const isSurface = ({ isGhost, isCap, element }: Candidate): boolean => !isGhost && !isCap && !isAir(element);
  const cast = (direction: Vector3): RayHit | undefined => {
    const ray = new Ray(origin, direction);
    return firstSurface(candidatesAlong(stage, { ray, radiusAt: () => 0 }).filter(isSurface), ray, []);
  };

  const walls = Array.from({ length: BEARINGS }, (_, step) => cast(bearing((step * 2 * Math.PI) / BEARINGS)));
  const across = bearing(isWall(face) ? headingOf(face) : commonHeading(walls.filter(isWall)));
  const axes = [across, UP.clone().cross(across), UP];
  const ends = axes.flatMap((axis) => [axis.clone().negate(), axis]).map((way) => cast(way)?.point ?? origin);
  return [origin, ...ends].map((point) => point.toArray());
}

const bearing = (angle: number): Vector3 => new Vector3(Math.cos(angle), Math.sin(angle), 0);

const isWall = (hit: RayHit | undefined): hit is RayHit => Math.abs(hit?.normal?.z ?? 1) < 0.01;

/** The angle from X to the wall or to its normal, whichever is within 45°. */
function headingOf({ normal }: RayHit): number {
  const angle = Math.atan2(normal!.y, normal!.x);
  return angle - (Math.round(angle / (Math.PI / 2)) * Math.PI) / 2;
}

/** The heading that most of the walls have, so that a chair which stands askew does not decide it. */
function commonHeading(walls: RayHit[]): number {
  const headings = walls.sort((a, b) => a.distance - b.distance).map(headingOf);
  const votesFor = (heading: number): number =>
    headings.filter((other) => Math.abs(Math.sin((other - heading) * 2)) < 0.004).length;
  return headings.reduce((best, heading) => (votesFor(heading) > votesFor(best) ? heading : best), headings[0] ?? 0);
}
