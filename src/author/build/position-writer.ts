import { cross, type Vec3 } from '../../base/vector';
import type { Ref } from '../../step/values';
import type { Attributes, RecordSink } from '../attributes';
import { coincide, WORLD, type Frame } from '../shapes/frames';

export type Dimension = 2 | 3;

/** Drops the noise that sines and sums leave in the last digits. */
export const tidy = (value: number): number => Number(value.toFixed(12)) + 0;
export const coordinates = (point: Vec3, dimension: Dimension = 3): number[] => point.slice(0, dimension).map(tidy);

/** Writes points, directions and axes, each once. */
export class PositionWriter {
  private readonly known = new Map<string, Ref>();

  constructor(private readonly sink: RecordSink) {}

  /** Adds a record, or gives the one that an earlier call with the same values added. */
  shared(className: string, attributes: Attributes): Ref {
    const key = className + JSON.stringify(attributes);
    if (!this.known.has(key)) this.known.set(key, this.sink.add(className, attributes));
    return this.known.get(key)!;
  }

  point(point: Vec3, dimension: Dimension = 3): Ref {
    return this.shared('IfcCartesianPoint', { Coordinates: coordinates(point, dimension) });
  }

  direction(direction: Vec3, dimension: Dimension = 3): Ref {
    return this.shared('IfcDirection', { DirectionRatios: coordinates(direction, dimension) });
  }

  /** IFC's axes are right-handed, so Z follows from the frame's X and Y. */
  axes({ origin, x, y }: Frame, dimension: Dimension = 3): Ref {
    const upright = coincide(x, WORLD.x) && coincide(y, WORLD.y);
    return this.shared(`IfcAxis2Placement${dimension}D`, {
      Location: this.point(origin, dimension),
      Axis: upright || dimension === 2 ? undefined : this.direction(cross(x, y)),
      RefDirection: upright ? undefined : this.direction(x, dimension),
    });
  }
}
