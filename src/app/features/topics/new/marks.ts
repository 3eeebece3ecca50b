import type { Vec2 } from '../../../../base/vector';

/** Something drawn on a snapshot, in its pixels. A note stands at `to`. */
export interface Mark {
  kind: 'arrow' | 'ring' | 'note';
  from: Vec2;
  to: Vec2;
  text: string;
}

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

const INK = '#e11d2e';
/** Around the ink, so that it shows on a red or a dark model too. */
const HALO = '#ffffff';
/** The pen's width is this share of the picture's longer side. The other sizes are in pen widths. */
const PEN = 1 / 220;
const HEAD = { length: 6, angle: Math.PI / 7 };
const NOTE = { fontSize: 6, padding: 2 };

function outlineOf({ kind, from: [fromX, fromY], to: [x, y] }: Mark, pen: number): Path2D {
  const path = new Path2D();
  if (kind === 'ring') {
    path.ellipse((fromX + x) / 2, (fromY + y) / 2, Math.abs(x - fromX) / 2, Math.abs(y - fromY) / 2, 0, 0, 2 * Math.PI);
    return path;
  }
  path.moveTo(fromX, fromY);
  path.lineTo(x, y);
  const backwards = Math.atan2(fromY - y, fromX - x);
  for (const angle of [backwards - HEAD.angle, backwards + HEAD.angle]) {
    path.moveTo(x, y);
    path.lineTo(x + Math.cos(angle) * HEAD.length * pen, y + Math.sin(angle) * HEAD.length * pen);
  }
  return path;
}

/** It is moved in from the edge, and squeezed, so that all of it is in the picture. */
function drawNote(context: Context, { to, text }: Mark, pen: number): void {
  const { canvas } = context;
  const padding = NOTE.padding * pen;
  Object.assign(context, { font: `600 ${NOTE.fontSize * pen}px system-ui, sans-serif`, textBaseline: 'middle' });
  const width = Math.min(canvas.width, context.measureText(text).width + 2 * padding);
  const height = NOTE.fontSize * pen + 2 * padding;
  const left = Math.max(0, Math.min(to[0], canvas.width - width));
  const top = Math.max(0, Math.min(to[1] - height / 2, canvas.height - height));
  context.fillStyle = INK;
  context.beginPath();
  context.roundRect(left, top, width, height, pen);
  context.fill();
  context.fillStyle = HALO;
  context.fillText(text, left + padding, top + height / 2, width - 2 * padding);
}

export function drawMarked(context: Context, picture: ImageBitmap, marks: Mark[]): void {
  const pen = Math.max(picture.width, picture.height) * PEN;
  context.drawImage(picture, 0, 0);
  Object.assign(context, { lineCap: 'round', lineJoin: 'round' });
  for (const mark of marks) {
    if (mark.kind === 'note') {
      drawNote(context, mark, pen);
      continue;
    }
    const outline = outlineOf(mark, pen);
    Object.assign(context, { strokeStyle: HALO, lineWidth: pen * 1.8 }).stroke(outline);
    Object.assign(context, { strokeStyle: INK, lineWidth: pen }).stroke(outline);
  }
}

export function markedSnapshot(picture: ImageBitmap, marks: Mark[]): Promise<Blob> {
  const canvas = new OffscreenCanvas(picture.width, picture.height);
  drawMarked(canvas.getContext('2d')!, picture, marks);
  return canvas.convertToBlob();
}
