import { cross, type Vec3 } from '../../base/vector';
import type { Ref, Typed } from '../../step/values';
import { typed, type RecordSink } from '../attributes';
import { demand, isFlat } from '../shapes/shape';
import type { Curve, Ellipse, FaceSet, Plane, Polyline, Profile, Shape, Style } from '../shapes/shape';
import { isMirrored, pointIn, radians, unit, WORLD } from '../shapes/frames';
import { coordinates, PositionWriter, tidy, type Dimension } from './position-writer';

/** The runs of straight lines and the arcs of a polyline, by point numbers from 1. */
function segmentsOf({ points, arcs, closed }: Polyline): Typed[] {
  const numbers = [...points.map((_, at) => at + 1), ...(closed ? [1] : [])];
  const segments: Typed[] = [];
  let start = 0;
  const lineTo = (end: number): void => {
    if (end > start) segments.push(typed('IfcLineIndex', numbers.slice(start, end + 1)));
  };
  for (const middle of new Set(arcs.toSorted((a, b) => a - b))) {
    lineTo(middle - 1);
    segments.push(typed('IfcArcIndex', numbers.slice(middle - 1, middle + 2)));
    start = middle + 1;
  }
  lineTo(numbers.length - 1);
  return segments;
}

/** Whether each edge is run once in each direction. */
function isClosed({ faces }: FaceSet): boolean {
  const edges = faces.flatMap((face) => face.map((point, at) => [face.at(at - 1), point]));
  const known = new Set(edges.map(String));
  return known.size === edges.length && edges.every((edge) => known.has(String(edge.toReversed())));
}

/** Turns shapes into records. */
export class ShapeWriter {
  readonly positions: PositionWriter;

  constructor(private readonly sink: RecordSink) {
    this.positions = new PositionWriter(sink);
  }

  /** A curve that lies in the XY plane is written in 2D, unless `dimension` says otherwise. */
  write(shape: Shape, dimension?: Dimension): Ref {
    const item = this.item(shape, dimension);
    if ('style' in shape && shape.style)
      this.sink.add('IfcStyledItem', { Item: item, Styles: [this.style(shape.style)] });
    return item;
  }

  private item(shape: Shape, dimension?: Dimension): Ref {
    const { sink, positions } = this;
    switch (shape.kind) {
      case 'polyline':
      case 'ellipse':
        return this.curve(shape, dimension ?? (isFlat(shape) ? 2 : 3));
      case 'profile':
        return this.profile(shape);
      case 'plane':
        return this.plane(shape);
      case 'extrusion': {
        const [x, y, z] = shape.direction;
        return sink.add('IfcExtrudedAreaSolid', {
          SweptArea: this.profile(shape.profile),
          Position: positions.axes(shape.frame),
          ExtrudedDirection: positions.direction([x, y, isMirrored(shape.frame) ? -z : z]),
          Depth: tidy(shape.depth),
        });
      }
      case 'clipping':
        return sink.add('IfcBooleanClippingResult', {
          Operator: 'DIFFERENCE',
          FirstOperand: this.item(shape.solid),
          SecondOperand: sink.add('IfcHalfSpaceSolid', { BaseSurface: this.plane(shape.plane), AgreementFlag: false }),
        });
      case 'swept-disk': {
        const { path, radius, innerRadius } = shape;
        return sink.add('IfcSweptDiskSolid', {
          Directrix: this.curve(path, 3),
          Radius: radius,
          InnerRadius: innerRadius,
        });
      }
      case 'sphere': {
        const Position = positions.axes({ ...WORLD, origin: shape.center });
        return sink.add('IfcCsgSolid', {
          TreeRootExpression: sink.add('IfcSphere', { Position, Radius: shape.radius }),
        });
      }
      case 'face-set':
        return sink.add('IfcPolygonalFaceSet', {
          Coordinates: this.pointList(shape.points, 3),
          Closed: isClosed(shape),
          Faces: shape.faces.map((face) =>
            sink.add('IfcIndexedPolygonalFace', { CoordIndex: face.map((at) => at + 1) }),
          ),
        });
    }
  }

  private pointList(points: readonly Vec3[], dimension: Dimension): Ref {
    const CoordList = points.map((point) => coordinates(point, dimension));
    return this.sink.add(`IfcCartesianPointList${dimension}D`, { CoordList });
  }

  private curve(curve: Curve, dimension: Dimension): Ref {
    if (curve.kind === 'ellipse') return this.ellipse(curve, dimension);
    const Points = this.pointList(curve.points, dimension);
    return this.sink.add('IfcIndexedPolyCurve', { Points, Segments: segmentsOf(curve), SelfIntersect: false });
  }

  private ellipse({ frame, radii: [a, b], trim }: Ellipse, dimension: Dimension): Ref {
    const Position = this.positions.axes(frame, dimension);
    const conic =
      a === b
        ? this.sink.add('IfcCircle', { Position, Radius: a })
        : this.sink.add('IfcEllipse', { Position, SemiAxis1: a, SemiAxis2: b });
    if (!trim) return conic;
    // Axes in 2D cannot be mirrored, so a mirrored arc runs the other way round on unmirrored ones.
    const sense = dimension === 2 && cross(frame.x, frame.y)[2] < 0 ? -1 : 1;
    const [Trim1, Trim2] = trim.map((angle) => [
      typed('IfcParameterValue', tidy(radians((((sense * angle) % 360) + 360) % 360))),
    ]);
    const ends = { Trim1, Trim2, SenseAgreement: sense > 0, MasterRepresentation: 'PARAMETER' };
    return this.sink.add('IfcTrimmedCurve', { BasisCurve: conic, ...ends });
  }

  private closedCurve(curve: Curve): Ref {
    demand(isFlat(curve), 'The curves of a profile must lie in the XY plane.');
    if (curve.kind === 'polyline') return this.curve({ ...curve, closed: true }, 2);
    if (!curve.trim) return this.curve(curve, 2);
    const { frame, radii, trim } = curve;
    const Points = [trim[1], trim[0]]
      .map(radians)
      .map((at) => this.positions.point(pointIn(frame, [radii[0] * Math.cos(at), radii[1] * Math.sin(at), 0]), 2));
    const Segments = [this.curve(curve, 2), this.sink.add('IfcPolyline', { Points })].map((ParentCurve) =>
      this.sink.add('IfcCompositeCurveSegment', { Transition: 'CONTINUOUS', SameSense: true, ParentCurve }),
    );
    return this.sink.add('IfcCompositeCurve', { Segments, SelfIntersect: false });
  }

  private profile({ outer, voids, name }: Profile): Ref {
    const area = { ProfileType: 'AREA', ProfileName: name, OuterCurve: this.closedCurve(outer) };
    if (voids.length === 0) return this.sink.add('IfcArbitraryClosedProfileDef', area);
    const InnerCurves = voids.map((curve) => this.closedCurve(curve));
    return this.sink.add('IfcArbitraryProfileDefWithVoids', { ...area, InnerCurves });
  }

  private plane({ origin, normal: z }: Plane): Ref {
    const x = unit(cross(Math.abs(z[1]) < 0.9 ? WORLD.y : WORLD.x, z));
    return this.sink.add('IfcPlane', { Position: this.positions.axes({ origin, x, y: cross(z, x), z }) });
  }

  private style({ name, color, opacity = 1 }: Style): Ref {
    const { positions } = this;
    const [Red, Green, Blue] = [1, 3, 5].map((at) => Number((parseInt(color.slice(at, at + 2), 16) / 255).toFixed(4)));
    const SurfaceColour = positions.shared('IfcColourRgb', { Red, Green, Blue });
    const shading = positions.shared('IfcSurfaceStyleShading', { SurfaceColour, Transparency: tidy(1 - opacity) });
    return positions.shared('IfcSurfaceStyle', { Name: name, Side: 'BOTH', Styles: [shading] });
  }
}
