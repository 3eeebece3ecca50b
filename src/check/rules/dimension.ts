import type { EntityDefinition } from '../../schema/entity-definition';
import type { Entity } from '../../step/entity';
import { perFile } from '../../step/per-file';
import { firstItemOf, hasValue, itemCountOf } from './reading';

/** A dimension, or the object that this one takes its dimension from. */
type Source = (item: Entity) => number | Entity | undefined;

const always =
  (dimension: number): Source =>
  () =>
    dimension;
const from =
  (attribute: string): Source =>
  (item) =>
    item.ref(attribute);
const fromFirst =
  (attribute: string): Source =>
  (item) =>
    firstItemOf(item, attribute);
const surfaceFrom =
  (attribute: string): Source =>
  (item) =>
    item.file.schema.name === 'IFC2X3' ? item.ref(attribute) : 3;

/** By row. Points and directions make up much of a file, and each is asked for its dimension many times. */
const knownLengths = perFile((file) => new Uint8Array(file.index.count));

function lengthOf(attribute: string): Source {
  return (item) => {
    const lengths = knownLengths(item.file);
    const row = item.file.index.rowOf(item.id);
    if (lengths[row] > 0) return lengths[row];
    const length = itemCountOf(item.readOnce(), attribute);
    if (length <= 3) lengths[row] = length;
    return length;
  };
}

/** The entry of the nearest class counts. */
const SOURCES: Record<string, Source | undefined> = {
  IfcCartesianPoint: lengthOf('Coordinates'),
  IfcDirection: lengthOf('DirectionRatios'),
  IfcPointOnCurve: from('BasisCurve'),
  IfcPointByDistanceExpression: from('BasisCurve'),
  IfcPointOnSurface: from('BasisSurface'),
  IfcCartesianPointList2D: always(2),
  IfcCartesianPointList3D: always(3),
  IfcVector: from('Orientation'),
  IfcPlacement: from('Location'),
  IfcCartesianTransformationOperator: from('LocalOrigin'),

  IfcLine: from('Pnt'),
  IfcConic: from('Position'),
  IfcSpiral: from('Position'),
  IfcPolyline: fromFirst('Points'),
  IfcIndexedPolyCurve: from('Points'),
  IfcTrimmedCurve: from('BasisCurve'),
  IfcCompositeCurve: fromFirst('Segments'),
  IfcCompositeCurveSegment: from('ParentCurve'),
  IfcCurveSegment: from('ParentCurve'),
  IfcBSplineCurve: fromFirst('ControlPointsList'),
  IfcPolynomialCurve: (curve) =>
    hasValue(curve, 'CoefficientsZ') || curve.ref('Position')?.is('IfcAxis2Placement3D') ? 3 : curve.ref('Position'),
  IfcOffsetCurve2D: always(2),
  IfcOffsetCurve3D: always(3),
  IfcOffsetCurveByDistances: always(3),
  IfcGradientCurve: always(3),
  IfcSegmentedReferenceCurve: always(3),
  IfcPcurve: always(3),

  IfcSurface: (surface) => (surface.file.schema.name === 'IFC2X3' ? NaN : 3),
  IfcElementarySurface: surfaceFrom('Position'),
  IfcSweptSurface: surfaceFrom('Position'),
  IfcCurveBoundedPlane: surfaceFrom('BasisSurface'),
  IfcRectangularTrimmedSurface: surfaceFrom('BasisSurface'),

  IfcGeometricSet: fromFirst('Elements'),
  IfcBooleanResult: from('FirstOperand'),
  IfcSolidModel: always(3),
  IfcHalfSpaceSolid: always(3),
  IfcCsgPrimitive3D: always(3),
  IfcTessellatedFaceSet: always(3),
};

const sourcesByClass = new WeakMap<EntityDefinition, Source>();

function sourceOf(definition: EntityDefinition): Source {
  let source = sourcesByClass.get(definition);
  if (!source) {
    source = definition.lineage.map((name) => SOURCES[name]).find(Boolean) ?? always(NaN);
    sourcesByClass.set(definition, source);
  }
  return source;
}

/** Ends a cycle. Only a long chain of Boolean results comes near it, and those are solids throughout. */
const LONGEST_CHAIN = 64;

/** Whether a geometric item is 2D or 3D, as the schema derives it. `NaN` if that cannot be told. */
export function dimensionOf(item: Entity | undefined): number {
  for (let step = 0; item?.definition && step < LONGEST_CHAIN; step++) {
    const source = sourceOf(item.definition)(item);
    if (typeof source === 'number') return source;
    item = source;
  }
  return NaN;
}
