import { Vector3 } from 'three';
import type { CameraRig } from '../camera/camera-rig';
import type { ScreenPoint, SnapKind, Vec3 } from '../types';
import type { NoteColor, NoteOf } from './note';

export type PenContext = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

const COLORS: Record<NoteColor, string> = {
  measure: '#c2410c',
  accent: '#2f74f5',
  x: '#e5484d',
  y: '#2f9e55',
  z: '#3b82f6',
};
export const FONT = 'Inter, system-ui, sans-serif';
/** The outline of each mark, as the corners of a regular polygon and how far it is turned. */
const MARKS: Record<SnapKind, [corners: number, turn: number]> = {
  vertex: [4, 1 / 8],
  midpoint: [3, -1 / 4],
  edge: [4, 0],
  face: [20, 0],
};
const NEAREST_DEPTH = 0.01;

/** Draws measurements and outlines on a 2D canvas, in CSS pixels, for the camera as it is. */
export class NotePen {
  private readonly project: (point: Vector3) => ScreenPoint | null;

  constructor(
    private readonly context: PenContext,
    private readonly rig: CameraRig,
  ) {
    this.project = rig.projector();
  }

  draw(note: NoteOf<'path' | 'mark' | 'value'>): void {
    if (note.kind === 'path') return this.path(note);
    const place = this.project(new Vector3(...note.at));
    if (!place || Math.abs(place.x / this.rig.width - 0.5) > 0.6 || Math.abs(place.y / this.rig.height - 0.5) > 0.6)
      return;
    if (note.kind === 'mark') this.mark(place, note.snap);
    else this.value(place, note);
  }

  private path({ points, color, closed, filled, thin, dashed }: NoteOf<'path'>): void {
    const { context } = this;
    context.beginPath();
    for (const { x, y } of this.inFront(closed ? [...points, points[0]] : points)) context.lineTo(x, y);
    context.fillStyle = `${COLORS[color]}22`;
    if (filled) context.fill();
    if (!thin) this.stroke('#ffffffb3', 4);
    context.setLineDash(dashed ? [4, 4] : []);
    this.stroke(COLORS[color], thin ? 1.25 : 2);
    context.setLineDash([]);
  }

  /** The path on the screen, cut off where it passes behind the camera. */
  private inFront(path: Vec3[]): ScreenPoint[] {
    const points = path.map((point) => new Vector3(...point));
    const depths = points.map((point) =>
      this.rig.projection === 'perspective' ? this.rig.depthOf(point) - NEAREST_DEPTH : 1,
    );
    return points.flatMap((point, at) => {
      const crosses = at > 0 && depths[at] * depths[at - 1] < 0;
      const entry = crosses ? [point.clone().lerp(points[at - 1], depths[at] / (depths[at] - depths[at - 1]))] : [];
      return [...entry, ...(depths[at] >= 0 ? [point] : [])].flatMap((kept) => this.project(kept) ?? []);
    });
  }

  private mark({ x, y }: ScreenPoint, snap: SnapKind | undefined): void {
    const { context } = this;
    const [corners, turn] = MARKS[snap ?? 'face'];
    const radius = snap && snap !== 'face' ? 7.5 : 3.5;
    context.beginPath();
    for (let corner = 0; corner < corners; corner++) {
      const angle = (corner / corners + turn) * Math.PI * 2;
      context.lineTo(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
    }
    context.closePath();
    this.stroke('#ffffff', 4);
    this.stroke(COLORS.measure, 2);
    context.fillStyle = COLORS.measure;
    if (!snap) context.fill();
  }

  private value({ x, y }: ScreenPoint, { text, raised }: NoteOf<'value'>): void {
    const { context } = this;
    const middle = raised ? y - 22 : y;
    context.font = `600 12px ${FONT}`;
    const width = context.measureText(text).width + 14;
    context.beginPath();
    context.roundRect(x - width / 2, middle - 10, width, 20, 10);
    this.stroke('#ffffff', 2);
    context.fillStyle = COLORS.measure;
    context.fill();
    context.fillStyle = '#ffffff';
    context.fillText(text, x, middle + 0.5);
  }

  private stroke(strokeStyle: string, lineWidth: number): void {
    Object.assign(this.context, { strokeStyle, lineWidth }).stroke();
  }
}
