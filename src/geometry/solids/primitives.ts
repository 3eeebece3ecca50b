import type { Entity } from '../../step/entity';
import { evenSteps } from '../curves/steps';
import { chordsPerTurn } from '../curves/level-of-detail';
import { inFrame } from '../curves/shared-chords';
import { requiredSize, unsupported } from '../faults';
import type { ItemMesh } from '../item-mesh';
import { axisMatrix } from '../placement/axes';
import { transformPoint } from '../../base/matrix';
import { scalesOf } from '../placement/scales';
import type { Vec2 } from '../../base/vector';
import { disk } from '../profiles/parametric-profile';
import { ellipseRing, rectangleRing, region, type Region } from '../profiles/polygon';
import { addSweep, emptyMesh, type Station } from './loft';

/** Every primitive is one area, scaled about its centre at each of some heights. */
interface Stack {
  area: Region;
  centre?: Vec2;
  levels: [height: number, scale: number][];
}

/** A sphere is curved both ways, and more chords than these add only weight. */
const MAX_SPHERE_CHORDS = 96;

/** Any IfcCsgPrimitive3D. */
export function buildPrimitive(primitive: Entity): ItemMesh {
  const position = axisMatrix(primitive.ref('Position'));
  const { area, centre: [dx, dy] = [0, 0], levels } = inFrame(position, () => stackOf(primitive));
  const stations = levels.map(
    ([height, scale]): Station =>
      ([x, y]) =>
        transformPoint(position, [dx + x * scale, dy + y * scale, height]),
  );
  const mesh = emptyMesh();
  addSweep(mesh, area, stations);
  return mesh;
}

function stackOf(primitive: Entity): Stack {
  const size = (attribute: string): number => requiredSize(primitive, attribute);
  const metres = scalesOf(primitive.file).length;
  const rising = (height: string, topScale: number): Stack['levels'] => [
    [0, 1],
    [size(height), topScale],
  ];
  const halves = (): Vec2 => [size('XLength') / 2, size('YLength') / 2];
  switch (primitive.className) {
    case 'IfcBlock':
      return { area: region(rectangleRing(...halves())), centre: halves(), levels: rising('ZLength', 1) };
    case 'IfcRectangularPyramid':
      return { area: region(rectangleRing(...halves())), levels: rising('Height', 0) };
    case 'IfcRightCircularCylinder':
      return { area: disk(size('Radius'), 0, metres), levels: rising('Height', 1) };
    case 'IfcRightCircularCone':
      return { area: disk(size('BottomRadius'), 0, metres), levels: rising('Height', 0) };
    case 'IfcSphere':
      return sphere(size('Radius'), metres);
    default:
      throw unsupported(primitive);
  }
}

function sphere(radius: number, metres: number): Stack {
  const chords = Math.min(MAX_SPHERE_CHORDS, chordsPerTurn(radius * metres));
  return {
    area: region(ellipseRing(radius, radius, chords)),
    levels: evenSteps(0, Math.PI, chords / 2).map((angle) => [
      -radius * Math.cos(angle),
      angle < Math.PI ? Math.sin(angle) : 0,
    ]),
  };
}
