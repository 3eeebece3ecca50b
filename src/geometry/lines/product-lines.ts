import { chainFrom, partsOf, wholeOf } from '../../model/structure';
import type { Entity } from '../../step/entity';
import { perFile } from '../../step/per-file';
import { designCurve, lengthOf, parametersOf } from '../alignment/layouts';
import { byDistance } from '../curves/arc-length';
import { moved, sample, stretch, type ParametricCurve } from '../curves/curve';
import { readBoundedCurve, readCurve } from '../curves/read-curve';
import type { ItemMesh } from '../item-mesh';
import { invertAffine, multiply } from '../../base/matrix';
import { placementMatrix } from '../placement/object-placement';
import { itemColor } from '../styles/colors';
import { lineThrough, mergeWires } from './wires';

const alignmentCurves = perFile(() => new Map<number, ParametricCurve | undefined>());

/** The lines of a grid, an alignment or a part of one, in its own frame. Others have none but their representations. */
export function productLines(product: Entity): ItemMesh[] {
  if (product.is('IfcGrid')) return gridLines(product);
  if (product.is('IfcLinearElement')) return layoutLines(product);
  const curve = product.is('IfcLinearPositioningElement') ? alignmentCurve(product) : undefined;
  if (!curve) return [];
  const item = axisItem(product);
  return [{ ...lineThrough(sample(curve)), color: item && itemColor(item, 'lines') }];
}

const itemsOf = (product: Entity): Entity[] =>
  (product.ref('Representation')?.refs('Representations') ?? []).flatMap((representation) =>
    representation.refs('Items'),
  );

/** A grid's own representation, which has its styles, comes before its axes. */
function gridLines(grid: Entity): ItemMesh[] {
  if (itemsOf(grid).length > 0) return [];
  const curves = ['UAxes', 'VAxes', 'WAxes']
    .flatMap((list) => grid.refs(list))
    .flatMap((axis) => axis.refs('AxisCurve'));
  return mergeWires(
    curves
      .map(readCurve)
      .filter(({ end }) => Number.isFinite(end))
      .map((curve) => lineThrough(sample(curve))),
  );
}

/** An alignment often has its plan and its curve in space side by side. The fullest one stands for it. */
function axisItem(alignment: Entity): Entity | undefined {
  const curves = [...alignment.refs('Axis'), ...itemsOf(alignment)].filter((item) => item.is('IfcCurve'));
  const fullest = ['IfcSegmentedReferenceCurve', 'IfcGradientCurve', 'IfcAlignmentCurve'];
  return (
    fullest.flatMap((className) => curves.filter((curve) => curve.is(className)))[0] ??
    (curves.length === 1 ? curves[0] : undefined)
  );
}

function alignmentCurve(alignment: Entity): ParametricCurve | undefined {
  const known = alignmentCurves(alignment.file);
  if (!known.has(alignment.id)) {
    const item = axisItem(alignment);
    known.set(
      alignment.id,
      item ? byDistance(readBoundedCurve(item)) : itemsOf(alignment).length > 0 ? undefined : designCurve(alignment),
    );
  }
  return known.get(alignment.id);
}

/**
 * A layout or a segment is drawn as its stretch of the alignment. The representation of a vertical or cant one is a
 * graph of height over distance, which has no place in the model.
 */
function layoutLines(part: Entity): ItemMesh[] {
  if (itemsOf(part).length === 0) return [];
  const alignment = chainFrom(part, wholeOf).find((whole) => whole.is('IfcAlignment'));
  const curve = alignment && (alignmentCurve(alignment) ?? designCurve(alignment));
  if (!curve) return [];
  const [from, to] = rangeOf(part).map((along) => Math.max(curve.start, Math.min(curve.end, along)));
  const [own, outer] = [part, alignment].map((product) => placementMatrix(product.ref('ObjectPlacement')));
  return [lineThrough(sample(moved(stretch(curve, from, to), multiply(invertAffine(own), outer))))];
}

function rangeOf(part: Entity): [from: number, to: number] {
  const parameters = parametersOf(part);
  if (!parameters) return [-Infinity, Infinity];
  const from = parameters.number('StartDistAlong') ?? startsIn(wholeOf(part)!).get(part.id) ?? 0;
  return [from, from + lengthOf(parameters)];
}

const layoutStarts = perFile(() => new Map<number, Map<number, number>>());

/** The distance at which each segment of a horizontal layout starts. */
function startsIn(layout: Entity): Map<number, number> {
  const known = layoutStarts(layout.file);
  if (!known.has(layout.id)) {
    let reached = 0;
    const starts = new Map<number, number>();
    for (const segment of partsOf(layout)) {
      starts.set(segment.id, reached);
      reached += lengthOf(parametersOf(segment));
    }
    known.set(layout.id, starts);
  }
  return known.get(layout.id)!;
}
