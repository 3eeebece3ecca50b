import { Vector2 } from 'three';
import type { CameraRig } from '../camera/camera-rig';
import type { Theme } from '../draw/palette';
import type { Stage } from '../scene/stage';
import type { ElementRef, ScreenPoint } from '../types';
import { LabelPen, type WrittenLabel } from './label-pen';
import { LetteringNotes } from './lettering-notes';
import type { Note, NoteOf } from './note';
import { NotePen, type PenContext } from './note-pen';
import { NoteSight } from './note-sight';

/** How long one redrawing may spend on finding out which labels are covered. */
const SIGHT_MS = 6;

/** A 2D canvas over the model's, for measurements and labels. Changing them never draws the model again. */
export class NoteLayer {
  theme: Theme = 'light';
  private readonly canvas = Object.assign(document.createElement('canvas'), { hidden: true, ariaHidden: 'true' });
  private readonly byOwner = new Map<string, readonly Note[]>();
  private readonly lettering: LetteringNotes;
  private readonly sight: NoteSight;
  private labels: WrittenLabel[] = [];
  private catchUp = 0;

  constructor(
    modelCanvas: HTMLCanvasElement,
    private readonly rig: CameraRig,
    stage: Stage,
  ) {
    this.lettering = new LetteringNotes(stage);
    this.sight = new NoteSight(stage, rig);
    modelCanvas.after(this.canvas);
  }

  set(owner: string, notes: readonly Note[]): void {
    if (notes.length > 0) this.byOwner.set(owner, notes);
    else this.byOwner.delete(owner);
    this.redraw();
  }

  /** The element whose name, tag or text is written at a place. */
  labelAt({ x, y }: ScreenPoint): ElementRef | undefined {
    return this.labels.find(({ box }) => box.containsPoint(new Vector2(x, y)))?.element;
  }

  redraw(isNewPicture = false): void {
    const { canvas, rig, sight } = this;
    cancelAnimationFrame(this.catchUp);
    sight.start(performance.now() + SIGHT_MS, isNewPicture);
    const notes = this.allNotes();
    this.labels = [];
    canvas.hidden = notes.length === 0;
    if (canvas.hidden) return;
    const [width, height] = [rig.width, rig.height].map((side) => Math.round(side * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext('2d')!;
    context.clearRect(0, 0, width, height);
    this.labels = this.draw(notes, context);
    if (sight.isBehind) this.catchUp = requestAnimationFrame(() => this.redraw());
  }

  /** Draws the notes on any canvas of the view's proportions. */
  drawOn(context: PenContext): void {
    this.sight.start(Infinity, false);
    this.draw(this.allNotes(), context);
  }

  dispose(): void {
    cancelAnimationFrame(this.catchUp);
    this.canvas.remove();
  }

  private allNotes(): Note[] {
    return [...this.byOwner.values(), this.lettering.all()].flat();
  }

  private draw(notes: Note[], context: PenContext): WrittenLabel[] {
    const { rig } = this;
    const ofKinds = <Kind extends Note['kind']>(...kinds: Kind[]): NoteOf<Kind>[] =>
      kinds.flatMap((kind) => notes.filter((note): note is NoteOf<Kind> => note.kind === kind));
    context.save();
    context.scale(context.canvas.width / rig.width, context.canvas.height / rig.height);
    Object.assign(context, { lineJoin: 'round', lineCap: 'round', textAlign: 'center', textBaseline: 'middle' });
    const labelPen = new LabelPen(context, rig, this.theme, (note) => this.sight.isInSight(note));
    for (const note of ofKinds('name', 'tag', 'text')) labelPen.draw(note);
    const pen = new NotePen(context, rig);
    for (const note of ofKinds('path', 'mark', 'value')) pen.draw(note);
    context.restore();
    return labelPen.written;
  }
}
