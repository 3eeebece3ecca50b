import { multiply } from '../../base/matrix';
import type { Pace } from '../../base/progress';
import type { Vec2, Vec3 } from '../../base/vector';
import type { GridAxis } from '../annotation/grid-axes';
import { type Box, boxOf } from '../booleans/rings';
import { clipToPlanes } from '../section/clip';
import { labelPlace, placeInRegions } from '../section/label-place';
import type { CutPlane } from '../section/plane';
import { ROOM_REACH } from '../section/storey-plan';
import { writePlacedBox } from '../spatial/element-mesh';
import { cutFaces, flattened } from './cut-faces';
import { type CutView, type DrawnCut, VIEW_PLANE, viewOfCut } from './cut-view';
import { type Drawing, type DrawnText, type DrawingLabel, PAPER } from './drawing';
import { edgesBeyond, type ViewedPart } from './edges-beyond';
import { gridLinesIn } from './grid-lines';
import { roomName } from './room-name';

/** An element's surfaces, placed in the world. */
export interface DrawnSolid extends DrawingLabel {
  parts: ViewedPart[];
}

export interface Subject {
  title: string;
  bodies: DrawnSolid[];
  rooms: DrawnSolid[];
  axes: GridAxis[];
}

/** What lies beyond is drawn this far around what is cut, as a share of its size: a terrain must not fill the sheet. */
const SURROUNDINGS = 0.5;
/** Grids reach this far past the building, in metres on paper. */
const GRID_REACH = 0.015;

/** Gives nothing if nothing is at the cut or beyond it. */
export async function drawCut(
  subject: Subject,
  cut: DrawnCut,
  scale: number,
  pace?: Pace,
): Promise<Drawing | undefined> {
  const view = viewOfCut(cut);
  const { limits } = view;
  const cutBodies = [];
  for (const body of subject.bodies) {
    const parts = partsInView(body, view).filter((part) => isAnyLeft(part, [VIEW_PLANE, ...limits]));
    if (parts.length > 0) cutBodies.push({ ...body, parts, ...cutFaces(parts, limits) });
    await pace?.pause();
  }
  if (cutBodies.length === 0) return undefined;

  const cutOutlines = cutBodies.flatMap(({ faces, cutLines }) => [...faces.map(({ outer }) => outer), ...cutLines]);
  const all = boxOf(cutBodies.flatMap(({ parts }) => parts.map((part) => cornersOf(part).map(flattened))));
  const box = padded(cutOutlines.length > 0 ? surroundingsOf(boxOf(cutOutlines), all) : all, PAPER.text * scale);
  const beyond = await edgesBeyond(cutBodies, { box, limits, scale }, pace);
  const elements = cutBodies
    .map(({ className, guid, name, isStructure, faces, cutLines }, at) => {
      return { className, guid, name, isStructure, faces, cutLines, beyond: beyond[at] };
    })
    .filter((element) => element.faces.length + element.cutLines.length + element.beyond.length > 0);
  if (elements.length === 0) return undefined;

  const drawn = boxOf([...cutOutlines, ...beyond.flat()]);
  const grids = gridLinesIn(subject.axes, view, padded(drawn, GRID_REACH * scale), scale);
  const rooms = subject.rooms.flatMap((room) => nameOfRoom(room, view, scale));
  const marks = [...grids.map(({ points }) => points), rooms.map(({ at }) => at), diagonalOf(drawn)];
  return { scale, elements, grids, rooms, ...sheetAround(boxOf(marks), subject.title, scale) };
}

function partsInView({ parts }: DrawnSolid, { toView }: CutView): ViewedPart[] {
  return parts.map(({ shape, matrix }) => ({ shape, matrix: multiply(toView, matrix) }));
}

function cornersOf({ shape, matrix }: ViewedPart): Vec3[] {
  const box = new Float64Array(6);
  writePlacedBox(shape.positions, matrix, box, 0);
  return Array.from({ length: 8 }, (_, corner) => [
    box[corner & 1 ? 3 : 0],
    box[corner & 2 ? 4 : 1],
    box[corner & 4 ? 5 : 2],
  ]);
}

function isAnyLeft(part: ViewedPart, planes: CutPlane[]): boolean {
  const corners = cornersOf(part);
  return planes.every((plane) => corners.some((corner) => clipToPlanes([corner], [plane]).length > 0));
}

const padded = ([west, south, east, north]: Box, by: number): Box => [west - by, south - by, east + by, north + by];

const diagonalOf = ([west, south, east, north]: Box): Vec2[] => [
  [west, south],
  [east, north],
];

function surroundingsOf(cut: Box, all: Box): Box {
  const around = padded(cut, Math.max(10, (cut[2] - cut[0]) * SURROUNDINGS, (cut[3] - cut[1]) * SURROUNDINGS));
  return around.map((side, at) => (at < 2 ? Math.max : Math.min)(side, all[at])) as Box;
}

function nameOfRoom(room: DrawnSolid, view: CutView, scale: number): DrawnText[] {
  const parts = partsInView(room, view);
  if (!room.name || parts.length === 0) return [];
  if (!view.isLevel) {
    const place = placeInRegions(cutFaces(parts, view.limits).faces);
    return place ? roomName(room.name, place, scale) : [];
  }
  const place = labelPlace(parts, -ROOM_REACH, 0);
  if (!place || clipToPlanes([place.at], view.limits).length === 0) return [];
  return roomName(room.name, { ...place, at: flattened(place.at) }, scale);
}

function sheetAround(content: Box, title: string, scale: number): Pick<Drawing, 'box' | 'caption'> {
  const [west, south, east, north] = padded(content, PAPER.margin * scale);
  const text = `${title} · 1:${scale}`;
  const size = PAPER.caption * scale;
  const widening = Math.max(0, text.length * size * 0.65 - (east - west)) / 2;
  return {
    box: [west - widening, south - size * 3, east + widening, north],
    caption: { at: [(west + east) / 2, south - size], text, size },
  };
}
