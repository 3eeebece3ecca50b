import { transformPoint } from '../../base/matrix';
import { scale, type Vec3 } from '../../base/vector';
import { lengthScale } from '../../model/units';
import type { Entity } from '../../step/entity';
import type { StepFile } from '../../step/step-file';
import { sample } from '../curves/curve';
import { readCurve } from '../curves/read-curve';
import { placementMatrix } from '../placement/object-placement';
import { orNothing } from './or-nothing';

export interface GridAxis {
  /** The id of its IfcGrid. */
  grid: number;
  /** Such as `A` or `3`. Empty if it has none. */
  tag: string;
  /** In metres in the file's world frame. */
  points: Vec3[];
}

/** The axes of all grids that have two ends, the lowest first. */
export function gridAxesOf(file: StepFile): GridAxis[] {
  return file
    .ofClass('IfcGrid')
    .flatMap((grid) =>
      ['UAxes', 'VAxes', 'WAxes']
        .flatMap((list) => grid.refs(list))
        .flatMap((axis) => orNothing(() => read(grid, axis))),
    )
    .sort((a, b) => a.points[0][2] - b.points[0][2]);
}

function read(grid: Entity, axis: Entity): GridAxis[] {
  const [curve] = axis.refs('AxisCurve').map(readCurve);
  if (!curve || !Number.isFinite(curve.end - curve.start)) return [];
  const world = placementMatrix(grid.ref('ObjectPlacement'));
  const points = sample(curve).map((point) => scale(transformPoint(world, point), lengthScale(grid.file)));
  const isSound = points.length > 1 && points.flat().every(Number.isFinite);
  return isSound ? [{ grid: grid.id, tag: axis.text('AxisTag')?.trim() ?? '', points }] : [];
}
