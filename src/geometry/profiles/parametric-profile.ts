import type { Entity } from '../../step/entity';
import { requiredNumber, requiredSize, unsupported } from '../faults';
import { scalesOf } from '../placement/scales';
import type { Vec2 } from '../../base/vector';
import { chordedEllipse, rectangleRing, region, roundCorners, type Corner, type Region } from './polygon';
import { STEEL_SECTIONS } from './steel-sections';

/** An IfcParameterizedProfileDef, before its Position is applied. */
export function parametricRegion(profile: Entity): Region {
  const metres = scalesOf(profile.file).length;
  if (profile.is('IfcRectangleProfileDef')) return rectangle(profile, metres);
  if (profile.is('IfcCircleProfileDef')) return circle(profile, metres);
  if (profile.is('IfcTrapeziumProfileDef')) return trapezium(profile);
  if (profile.is('IfcEllipseProfileDef')) {
    const [a, b] = [requiredSize(profile, 'SemiAxis1'), requiredSize(profile, 'SemiAxis2')];
    return region(chordedEllipse(a, b, metres));
  }
  const corners = STEEL_SECTIONS[profile.className]?.(profile);
  if (!corners) throw unsupported(profile);
  return region(roundCorners(corners, metres));
}

function rectangle(profile: Entity, metres: number): Region {
  const ring = (x: number, y: number, radius?: number): Vec2[] => {
    const corners = rectangleRing(x, y);
    return radius
      ? roundCorners(
          corners.map((corner): Corner => [...corner, radius]),
          metres,
        )
      : corners;
  };
  // Some exporters write a negative size for a rectangle that they drew backwards.
  const x = Math.abs(requiredNumber(profile, 'XDim')) / 2;
  const y = Math.abs(requiredNumber(profile, 'YDim')) / 2;
  const outer = ring(x, y, profile.number('RoundingRadius') ?? profile.number('OuterFilletRadius'));
  const wall = profile.number('WallThickness') ?? 0;
  const hollow = wall > 0 && wall < Math.min(x, y);
  return region(outer, hollow ? [ring(x - wall, y - wall, profile.number('InnerFilletRadius'))] : []);
}

function circle(profile: Entity, metres: number): Region {
  const radius = requiredSize(profile, 'Radius');
  return disk(radius, radius - (profile.number('WallThickness') ?? radius), metres);
}

export function disk(radius: number, innerRadius: number, metres: number): Region {
  const hollow = innerRadius > 0 && innerRadius < radius;
  return region(
    chordedEllipse(radius, radius, metres),
    hollow ? [chordedEllipse(innerRadius, innerRadius, metres)] : [],
  );
}

/** The origin lies above the middle of the bottom side, even where the top overhangs it. */
function trapezium(profile: Entity): Region {
  const x = requiredSize(profile, 'BottomXDim') / 2;
  const y = requiredSize(profile, 'YDim') / 2;
  const left = requiredNumber(profile, 'TopXOffset') - x;
  return region([
    [-x, -y],
    [x, -y],
    [left + requiredSize(profile, 'TopXDim'), y],
    [left, y],
  ]);
}
