import { angle, ifc, type ShapeDraft } from './shape-cases';
import { CUBE_FACES, CUBE_POINTS } from './solid-records';

type Coordinates = number[];

export const point = (...Coordinates: Coordinates): ShapeDraft => ifc('CartesianPoint', { Coordinates });
export const direction = (...DirectionRatios: Coordinates): ShapeDraft => ifc('Direction', { DirectionRatios });
export const polyline = (...points: Coordinates[]): ShapeDraft =>
  ifc('Polyline', { Points: points.map((at) => point(...at)) });

export function place(at: Coordinates = [0, 0, 0], z?: Coordinates, x?: Coordinates): ShapeDraft {
  return ifc('Axis2Placement3D', {
    Location: point(...at),
    Axis: z && direction(...z),
    RefDirection: x && direction(...x),
  });
}

export function place2d(at: Coordinates = [0, 0], heading = 0): ShapeDraft {
  return ifc('Axis2Placement2D', {
    Location: point(...at),
    RefDirection: direction(Math.cos(heading), Math.sin(heading)),
  });
}

export const local = (RelativePlacement: ShapeDraft, PlacementRelTo?: ShapeDraft): ShapeDraft =>
  ifc('LocalPlacement', { RelativePlacement, PlacementRelTo });
export const circle = (Radius: number, Position = place()): ShapeDraft => ifc('Circle', { Position, Radius });

export function line(from: Coordinates = [0, 0], towards: Coordinates = [1, 0], Magnitude = 1): ShapeDraft {
  return ifc('Line', { Pnt: point(...from), Dir: ifc('Vector', { Orientation: direction(...towards), Magnitude }) });
}

export function arc(BasisCurve: ShapeDraft, from: number, to: number, SenseAgreement = true): ShapeDraft {
  return ifc('TrimmedCurve', {
    BasisCurve,
    Trim1: [angle(from)],
    Trim2: [angle(to)],
    SenseAgreement,
    MasterRepresentation: 'PARAMETER',
  });
}

export function composite(...curves: ShapeDraft[]): ShapeDraft {
  return ifc('CompositeCurve', {
    Segments: curves.map((ParentCurve) => ifc('CompositeCurveSegment', { SameSense: true, ParentCurve })),
  });
}

export const rectangle = (XDim: number, YDim: number, at?: Coordinates): ShapeDraft =>
  ifc('RectangleProfileDef', { XDim, YDim, Position: at && place2d(at) });
export const closedProfile = (OuterCurve: ShapeDraft): ShapeDraft => ifc('ArbitraryClosedProfileDef', { OuterCurve });
export const openProfile = (Curve: ShapeDraft): ShapeDraft => ifc('ArbitraryOpenProfileDef', { Curve });
export const extrude = (SweptArea: ShapeDraft, Depth = 1): ShapeDraft =>
  ifc('ExtrudedAreaSolid', { SweptArea, Depth, ExtrudedDirection: direction(0, 0, 1) });
export const block = (XLength = 1, YLength = 1, ZLength = 1, at?: Coordinates): ShapeDraft =>
  ifc('Block', { Position: place(at), XLength, YLength, ZLength });

export const rgb = ([Red, Green, Blue]: Coordinates): ShapeDraft => ifc('ColourRgb', { Red, Green, Blue });
export const surfaceStyle = (color: Coordinates): ShapeDraft =>
  ifc('SurfaceStyle', { Styles: [ifc('SurfaceStyleShading', { SurfaceColour: rgb(color) })] });
export const styled = (Item: ShapeDraft | undefined, ...Styles: ShapeDraft[]): ShapeDraft =>
  ifc('StyledItem', { Item, Styles });

export const ring = (...points: Coordinates[]): ShapeDraft => polyline(...points, points[0]);
export const square = (x: number, y: number, size: number): ShapeDraft =>
  ring([x, y], [x + size, y], [x + size, y + size], [x, y + size]);

export const boxCorners = ([x, y, z]: Coordinates, [width, depth, height]: Coordinates): Coordinates[] =>
  CUBE_POINTS.map(([i, j, k]) => [x + i * width, y + j * depth, z + k * height]);
export const bound = (points: Coordinates[]): ShapeDraft =>
  ifc('FaceBound', { Orientation: true, Bound: ifc('PolyLoop', { Polygon: points.map((at) => point(...at)) }) });

/** The six faces of a box. Those at the `turned` positions look inward. */
export function boxFaces(at: Coordinates, size: Coordinates, turned: number[] = []): ShapeDraft[] {
  const corners = boxCorners(at, size);
  return CUBE_FACES.map((face, position) => {
    const points = face.map((corner) => corners[corner]);
    return ifc('Face', { Bounds: [bound(turned.includes(position) ? points.reverse() : points)] });
  });
}

export const closedShell = (CfsFaces: ShapeDraft[]): ShapeDraft => ifc('ClosedShell', { CfsFaces });
export const facetedBrep = (faces: ShapeDraft[]): ShapeDraft => ifc('FacetedBrep', { Outer: closedShell(faces) });

export function mapped(item: ShapeDraft, target: Record<string, unknown> = {}, MappingOrigin = place()): ShapeDraft {
  return ifc('MappedItem', {
    MappingSource: ifc('RepresentationMap', {
      MappingOrigin,
      MappedRepresentation: ifc('ShapeRepresentation', { Items: [item] }),
    }),
    MappingTarget: ifc('CartesianTransformationOperator3DnonUniform', { LocalOrigin: point(0, 0, 0), ...target }),
  });
}
