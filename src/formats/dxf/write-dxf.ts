import {
  DxfWriter,
  HatchBoundaryPaths,
  HatchPolylineBoundary,
  HatchPredefinedPatterns,
  LWPolylineFlags,
  pattern,
  point3d,
  TextHorizontalAlignment,
  TextVerticalAlignment,
  Units,
  type vec3_t as DxfPoint,
} from '@tarikjabiri/dxf';
import { printableLine } from '../../base/printable';
import type { Vec2 } from '../../base/vector';
import { type Drawing, type DrawnElement, type DrawnText, PAPER } from '../../geometry/drawing/drawing';

/** AutoCAD's colour numbers. 7 is black on white, and white on black. */
const COLORS = { ink: 7, darkGray: 8, lightGray: 9 };
const CHAIN_LINE = 'GRID';
/** In metres on paper: dashes, and gaps as negative lengths. */
const CHAIN_DASHES = [0.006, -0.001, 0.0005, -0.001];
/** DXF gives the height of capitals, which is this share of a font's size. */
const CAPITALS = 0.72;

const rounded = (metres: number): number => Number(metres.toFixed(6));
const pointOf = ([x, y]: Vec2): DxfPoint => point3d(rounded(x), rounded(y), 0);

/** The drawing at full size, in metres, with layers by class. */
export function writeDxf({ scale, elements, grids, rooms, caption }: Drawing): string {
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Meters);
  dxf.setVariable('$MEASUREMENT', { 70: 1 });
  // The text is UTF-8, as in every DXF since 2007. Some readers see that only if a code page is named too.
  dxf.setVariable('$DWGCODEPAGE', { 3: 'ANSI_1252' });
  dxf.addLType(
    CHAIN_LINE,
    'Grid axis',
    CHAIN_DASHES.map((dash) => rounded(dash * scale)),
  );
  for (const element of elements) addElement(dxf, element);
  for (const { points, bubbles } of grids) {
    const options = onLayer(dxf, 'Grids', COLORS.darkGray);
    dxf.addLWPolyline(verticesOf(points), { ...options, lineType: CHAIN_LINE });
    for (const bubble of bubbles) {
      dxf.addCircle(pointOf(bubble.at), rounded(PAPER.bubble * scale), options);
      addText(dxf, bubble, 'Grids');
    }
  }
  for (const room of rooms) addText(dxf, room, 'Rooms');
  addText(dxf, caption, 'Caption');
  return `${dxf.stringify()}\n`;
}

function addElement(dxf: DxfWriter, { className, isStructure, faces, cutLines, beyond }: DrawnElement): void {
  const name = className.replace(/\W/g, '_');
  for (const [from, to] of beyond) {
    dxf.addLine(pointOf(from), pointOf(to), onLayer(dxf, `${name}-beyond`, COLORS.darkGray));
  }
  for (const { outer, holes } of faces) {
    const boundary = new HatchBoundaryPaths();
    for (const ring of [outer, ...holes]) boundary.addPolylineBoundary(new HatchPolylineBoundary(ring.map(pointOf)));
    const fill = onLayer(dxf, `${name}-fill`, isStructure ? COLORS.darkGray : COLORS.lightGray);
    dxf.addHatch(boundary, pattern({ name: HatchPredefinedPatterns.SOLID }), fill);
    for (const ring of [outer, ...holes]) {
      dxf.addLWPolyline(verticesOf(ring), { ...onLayer(dxf, name), flags: LWPolylineFlags.Closed });
    }
  }
  for (const [from, to] of cutLines) dxf.addLine(pointOf(from), pointOf(to), onLayer(dxf, name));
}

function verticesOf(points: Vec2[]): { point: DxfPoint }[] {
  return points.map((point) => ({ point: pointOf(point) }));
}

function addText(dxf: DxfWriter, { at, text, size }: DrawnText, layer: string): void {
  dxf.addText(pointOf(at), rounded(size * CAPITALS), literal(text), {
    ...onLayer(dxf, layer),
    horizontalAlignment: TextHorizontalAlignment.Center,
    verticalAlignment: TextVerticalAlignment.Middle,
    secondAlignmentPoint: pointOf(at),
  });
}

/** A line break would end the value, and `^`, `%%` and `\U+` start codes. */
function literal(text: string): string {
  return printableLine(text)
    .replaceAll('^', '^ ')
    .replace(/%{2,}/g, (signs) => '%%%'.repeat(signs.length))
    .replace(/\\(?=[UM]\+)/gi, '\\U+005C');
}

/** Adds the layer on first use. */
function onLayer(dxf: DxfWriter, layerName: string, color = COLORS.ink): { layerName: string } {
  if (!dxf.layer(layerName)) dxf.addLayer(layerName, color, 'Continuous');
  return { layerName };
}
