import type { CameraRig } from '../camera/camera-rig';
import type { Theme } from '../draw/palette';
import type { Note } from './note';
import { type PenContext, NotePen } from './note-pen';

const DRAWING_ORDER: Note['kind'][] = ['name', 'path', 'mark', 'value'];

/** A 2D canvas over the model's, for measurements and names. Changing them never draws the model again. */
export class NoteLayer {
  theme: Theme = 'light';
  private readonly canvas = Object.assign(document.createElement('canvas'), { hidden: true, ariaHidden: 'true' });
  private readonly byOwner = new Map<string, readonly Note[]>();

  constructor(
    modelCanvas: HTMLCanvasElement,
    private readonly rig: CameraRig,
  ) {
    modelCanvas.after(this.canvas);
  }

  set(owner: string, notes: readonly Note[]): void {
    if (notes.length > 0) this.byOwner.set(owner, notes);
    else this.byOwner.delete(owner);
    this.redraw();
  }

  redraw(): void {
    const { canvas, rig } = this;
    canvas.hidden = this.byOwner.size === 0;
    if (canvas.hidden) return;
    const [width, height] = [rig.width, rig.height].map((side) => Math.round(side * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext('2d')!;
    context.clearRect(0, 0, width, height);
    this.drawOn(context);
  }

  /** Draws the notes on any canvas of the view's proportions. */
  drawOn(context: PenContext): void {
    context.save();
    context.scale(context.canvas.width / this.rig.width, context.canvas.height / this.rig.height);
    const pen = new NotePen(context, this.rig, this.theme);
    const notes = [...this.byOwner.values()].flat();
    for (const kind of DRAWING_ORDER) for (const note of notes) if (note.kind === kind) pen.draw(note);
    context.restore();
  }

  dispose(): void {
    this.canvas.remove();
  }
}
