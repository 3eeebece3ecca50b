import { Box2, Vector2, Vector3 } from 'three';
import { add } from '../../base/vector';
import type { CameraRig } from '../camera/camera-rig';
import type { Theme } from '../draw/palette';
import type { ElementRef, ScreenPoint, Vec3 } from '../types';
import { nameLines } from './name-lines';
import type { NoteOf } from './note';
import { FONT, type PenContext } from './note-pen';

export type LabelNote = NoteOf<'name' | 'tag' | 'text'>;

/** Where a label is on the screen, and what a click on it selects. */
export interface WrittenLabel {
  box: Box2;
  element: ElementRef;
}

const INKS = {
  light: { ink: '#1a1e26', plate: '#ffffffcc', rim: '#6b7280' },
  dark: { ink: '#f2f4f8', plate: '#1c1e23cc', rim: '#9aa1ad' },
};
// In CSS pixels.
const NAME = { size: 11, line: 13 };
const TAG_RADIUS = 9;
const SMALLEST_TEXT = 3;
/** Text is set at this size and then scaled, as browsers round and limit the sizes of fonts. */
const TEXT_SIZE = 32;
const LINE_HEIGHT = 1.2;

/** Writes room names, grid tags and annotation text on a 2D canvas, in CSS pixels, for the camera as it is. */
export class LabelPen {
  readonly written: WrittenLabel[] = [];
  private readonly project: (point: Vec3) => ScreenPoint | null;
  private readonly inks: (typeof INKS)[Theme];

  constructor(
    private readonly context: PenContext,
    private readonly rig: CameraRig,
    theme: Theme,
    private readonly isInSight: (note: LabelNote) => boolean,
  ) {
    const projector = rig.projector();
    this.project = (point) => projector(new Vector3(...point));
    this.inks = INKS[theme];
  }

  draw(note: LabelNote): void {
    const place = this.project(note.at);
    const { width, height } = this.rig;
    if (!place || Math.abs(place.x / width - 0.5) > 1 || Math.abs(place.y / height - 0.5) > 1) return;
    if (note.kind === 'name') this.name(place, note);
    else if (note.kind === 'tag') this.tag(place, note);
    else this.text(place, note);
  }

  private name({ x, y }: ScreenPoint, { at, text, width, depth, element }: NoteOf<'name'>): void {
    const { context, rig } = this;
    const pixel = rig.pixelSizeAt(rig.depthOf(new Vector3(...at)));
    if (width / pixel < NAME.size * 2) return;
    context.font = `500 ${NAME.size}px ${FONT}`;
    const lines = nameLines(text, (line) => this.widthOf([line]) <= width / pixel - 4, depth / pixel / NAME.line);
    if (lines.length === 0) return;
    const size = new Vector2(this.widthOf(lines) + 6, lines.length * NAME.line + 2);
    const box = new Box2().setFromCenterAndSize(new Vector2(x, y), size);
    if (this.isTaken(box)) return;
    this.plate({ box, element }, 3);
    lines.forEach((line, row) => context.fillText(line, x, y + 0.5 + (row - (lines.length - 1) / 2) * NAME.line));
  }

  private tag(end: ScreenPoint, note: NoteOf<'tag'>): void {
    const { context } = this;
    const from = this.project(note.from) ?? end;
    context.font = `600 10px ${FONT}`;
    const size = new Vector2(Math.max(TAG_RADIUS * 2, this.widthOf([note.text]) + 8), TAG_RADIUS * 2);
    const center = new Vector2(end.x - from.x, end.y - from.y).setLength(TAG_RADIUS).add(new Vector2(end.x, end.y));
    const box = new Box2().setFromCenterAndSize(center, size);
    if (this.isTaken(box) || !this.isInSight(note)) return;
    this.plate({ box, element: note.element }, TAG_RADIUS);
    Object.assign(context, { strokeStyle: this.inks.rim, lineWidth: 1 }).stroke();
    context.fillText(note.text, center.x, center.y + 0.5);
  }

  private text(place: ScreenPoint, note: NoteOf<'text'>): void {
    const { context } = this;
    const { at, lines, anchor, element } = note;
    const [right, up] = [note.right, note.up].map((step) => {
      const { x, y } = this.project(add(at, step)) ?? place;
      return new Vector2(x - place.x, y - place.y).divideScalar(TEXT_SIZE);
    });
    if (Math.abs(right.cross(up)) * TEXT_SIZE ** 2 < SMALLEST_TEXT ** 2 || !this.isInSight(note)) return;

    context.font = `${TEXT_SIZE}px ${FONT}`;
    const [width, height] = [this.widthOf(lines), TEXT_SIZE * (1 + (lines.length - 1) * LINE_HEIGHT)];
    const center = new Vector2(place.x, place.y)
      .addScaledVector(right, (0.5 - anchor[0]) * width)
      .addScaledVector(up, (0.5 - anchor[1]) * height);
    // Seen from behind, it is still written to be read.
    if (right.cross(up) > 0) right.negate();
    const size = new Vector2(
      Math.abs(right.x) * width + Math.abs(up.x) * height,
      Math.abs(right.y) * width + Math.abs(up.y) * height,
    );
    this.written.push({ box: new Box2().setFromCenterAndSize(center, size), element });

    context.save();
    context.transform(right.x, right.y, -up.x, -up.y, center.x, center.y);
    Object.assign(context, { fillStyle: this.inks.ink, strokeStyle: this.inks.plate, lineWidth: TEXT_SIZE / 8 });
    lines.forEach((line, row) => {
      const x = (anchor[0] - 0.5) * (width - this.widthOf([line]));
      const y = (row - (lines.length - 1) / 2) * TEXT_SIZE * LINE_HEIGHT;
      context.strokeText(line, x, y);
      context.fillText(line, x, y);
    });
    context.restore();
  }

  private widthOf(lines: string[]): number {
    return Math.max(...lines.map((line) => this.context.measureText(line).width));
  }

  private isTaken(box: Box2): boolean {
    return this.written.some((other) => other.box.intersectsBox(box));
  }

  /** Leaves its outline as the path, and ink as the fill. */
  private plate(label: WrittenLabel, radius: number): void {
    const { context } = this;
    const { min, max } = label.box;
    this.written.push(label);
    context.beginPath();
    context.roundRect(min.x, min.y, max.x - min.x, max.y - min.y, radius);
    context.fillStyle = this.inks.plate;
    context.fill();
    context.fillStyle = this.inks.ink;
  }
}
