import type { MeshBatch, Rgba } from '../geometry/mesh-batch';
import type { StoreyPlan } from '../geometry/section/storey-plan';
import type { TextureDescription } from '../geometry/textures/describe-texture';
import { LintelError } from '../base/errors';
import { CameraRig } from './camera/camera-rig';
import { type FitOptions, type MoveOptions, Navigator } from './camera/navigator';
import { Display } from './draw/display';
import type { FrameChange, FrameReport } from './draw/frame-loop';
import { PALETTES, type Theme } from './draw/palette';
import { MAX_CUT_PLANES } from './draw/part-shaders';
import { loadSurfaceImage } from './draw/surface-image';
import { NoteLayer } from './notes/note-layer';
import { Probe } from './probe';
import type { ElementStates } from './scene/element-states';
import { unionOf } from './scene/boxes';
import { elementParts, shownParts } from './scene/extent';
import { type Lettering, SceneModel } from './scene/scene-model';
import { Stage } from './scene/stage';
import { Capping } from './section/capping';
import { Signal } from './signal';
import type { Blend, Bounds, CameraView, CutPlane, ElementRef } from './types';

/**
 * The 3D view. Models are named by a number of the caller's choosing and elements by their entity id; all places are
 * in world metres, Z up. Calls that name a model which is not open do nothing, as they may come after it was closed.
 */
export class Viewer {
  readonly navigator: Navigator;
  readonly probe: Probe;
  readonly notes: NoteLayer;
  /** Whether the browser can draw. Until that is known, models are taken in and simply not drawn yet. */
  readonly started: Promise<boolean>;
  /** A picture has been put on the canvas. */
  readonly presented = new Signal();
  /** The GPU has finished a frame. */
  readonly finished = new Signal<FrameReport>();
  /** The WebGL context was lost (true) or has come back (false). */
  readonly contextLost = new Signal<boolean>();
  private readonly stage = new Stage();
  private readonly rig = new CameraRig();
  private display: Display | undefined;
  private readonly resizing = new ResizeObserver(() => this.resize());
  private linesVisible = true;

  /** The canvas takes its size from CSS, and has the attribute `data-drawn` while it is up to date. */
  constructor(readonly canvas: HTMLCanvasElement) {
    this.navigator = new Navigator(this.rig, this.stage);
    this.navigator.changed.listen((inMotion) => this.request(inMotion ? 'motion' : 'scene'));
    this.probe = new Probe(this.stage, this.rig);
    this.notes = new NoteLayer(canvas, this.rig, this.stage);
    this.presented.listen(() => this.notes.redraw(true));
    this.started = this.start();
    this.resize();
    this.resizing.observe(canvas);
  }

  /** `matrix` is column-major, from the model's frame to the world's. */
  addModel(model: number, matrix?: ArrayLike<number>): void {
    if (this.stage.models.has(model)) this.removeModel(model);
    this.stage.models.set(model, Object.assign(new SceneModel(model), { linesVisible: this.linesVisible }));
    if (matrix) this.setModelMatrix(model, matrix);
  }

  setModelMatrix(model: number, matrix: ArrayLike<number>): void {
    this.stage.models.get(model)?.matrix.fromArray(matrix);
    this.request('meshes');
  }

  /** Takes over the batch's arrays without copying. The work of drawing them is put off until a frame is due. */
  addBatch(model: number, batch: Pick<MeshBatch, 'shapes' | 'parts'>): void {
    this.stage.models.get(model)?.addBatch(batch);
    if (batch.parts.length > 0) this.request('meshes');
  }

  /** Says that no more batches will come, and resolves when all of the model is on the screen. */
  finishModel(model: number): Promise<void> {
    const found = this.stage.models.get(model);
    if (found?.loading) {
      found.loading = false;
      this.request('meshes');
      void this.drawn().then(() => setTimeout(() => this.display?.painter.compileCutShaders(found)));
    }
    return this.drawn();
  }

  removeModel(model: number): void {
    this.change(model, (found) => this.display?.painter.forget(found));
    this.stage.models.delete(model);
    if (this.stage.models.size === 0) this.navigator.reset(new CameraRig());
  }

  setModelVisible(model: number, visible: boolean): void {
    this.change(model, (found) => (found.visible = visible));
  }

  /** Like the setters below, replaces what was set before, and may name elements whose meshes are still to come. */
  setHidden(model: number, ids: Iterable<number>): void {
    this.changeStates(model, (states) => states.setFlag('hidden', ids));
  }

  /** A second set of hidden elements, for what is hidden by its kind. */
  setMasked(model: number, ids: Iterable<number>): void {
    this.changeStates(model, (states) => states.setFlag('masked', ids));
  }

  /** Hides or ghosts all but these elements, at a cost that does not grow with the model. Null ends it. */
  setIsolated(model: number, ids: Iterable<number> | null, rest: 'ghost' | 'hidden' = 'hidden'): void {
    this.changeStates(model, (states) => states.setIsolated(ids, rest === 'ghost' ? 'ghosted' : 'hidden'));
  }

  setGhosted(model: number, ids: Iterable<number>): void {
    this.changeStates(model, (states) => states.setFlag('ghosted', ids));
  }

  setSelected(model: number, ids: Iterable<number>): void {
    this.changeStates(model, (states) => states.setFlag('selected', ids));
  }

  setColors(model: number, colors: Iterable<readonly [number, Readonly<Rgba>]>): void {
    this.changeStates(model, (states) => states.setColors(colors));
  }

  setHovered(element: ElementRef | null): void {
    if (this.stage.setHovered(element)) this.request('highlight');
  }

  /** Shows or hides curves and points. */
  setLinesVisible(visible: boolean): void {
    this.linesVisible = visible;
    for (const model of this.stage.models.keys()) this.change(model, (found) => (found.linesVisible = visible));
  }

  /** Writes the tags of grid axes and the text of annotations, which are shown whenever their elements are. */
  setLettering(model: number, lettering: Lettering): void {
    this.change(model, (found) => found.setLettering(lettering));
  }

  /** Until it has its image, a textured part shows its colour. Rejects with `bad-texture` if it cannot be decoded. */
  async setTexture(model: number, id: number, description: TextureDescription): Promise<void> {
    if (!(await this.started)) return;
    const { gpu, painter } = this.display!;
    const image = await loadSurfaceImage(description, gpu.maxTextureSize);
    this.change(model, (found) => painter.drawingOf(found).materials.setImage(id, image));
  }

  setTheme(theme: Theme): void {
    this.display?.painter.uniforms.setPalette(PALETTES[theme]);
    this.notes.theme = theme;
    this.request('scene');
  }

  /** Cuts all models, and caps what is cut open. */
  setCutPlanes(planes: readonly CutPlane[], { dragging = false } = {}): void {
    this.stage.planes = planes.slice(0, MAX_CUT_PLANES);
    this.request(dragging ? 'motion' : 'scene');
  }

  /** Fades or wipes between two models. Null draws them together again. */
  setBlend(blend: Blend | null): void {
    const before = this.stage.blend;
    this.stage.blend = blend;
    if (before?.oldModel !== blend?.oldModel || before?.newModel !== blend?.newModel) this.request('scene');
    else if (blend) this.request('highlight');
  }

  /** Draws the view as the plan of a storey: cut faces in ink, and what lies under the storey faded. It cuts nothing. */
  setPlan(plan: StoreyPlan | null): void {
    if (plan === this.stage.plan) return;
    this.stage.plan = plan;
    this.request('scene');
  }

  /** The box around the elements, or else around all that is shown, strays aside. */
  bounds(elements?: readonly ElementRef[]): Bounds | null {
    const models = this.stage.shownModels();
    const box = unionOf((elements ? elementParts(models, elements) : shownParts(models)).boxes);
    return box.isEmpty() ? null : { min: box.min.toArray(), max: box.max.toArray() };
  }

  /** Frames the elements, or else all that is shown. Tells whether there was anything to frame. */
  fit(elements?: readonly ElementRef[], options?: FitOptions): boolean {
    return this.navigator.fit(elements, options);
  }

  getCamera(): Required<CameraView> {
    return this.navigator.view();
  }

  setCamera(view: CameraView, options?: MoveOptions): void {
    this.navigator.setView(view, options);
  }

  /** Resolves when all that has been asked for is on the screen. */
  async drawn(): Promise<void> {
    await this.started;
    await this.display?.loop.drawn();
  }

  /** Resolves with the next picture, though it be a draft, or at once if none is due. */
  async nextPicture(): Promise<void> {
    let stopListening = (): void => undefined;
    await Promise.race([
      this.drawn(),
      new Promise<void>((resolve) => (stopListening = this.presented.listen(resolve))),
    ]);
    stopListening();
  }

  /** The view as a PNG. */
  async screenshot(): Promise<Blob> {
    return (await this.picture()).convertToBlob();
  }

  /** The view at its best, on a canvas of its own. */
  async picture(): Promise<OffscreenCanvas> {
    await this.started;
    if (!this.display || this.display.gpu.isLost)
      throw new LintelError('no-webgl', 'The 3D view has no WebGL to draw with.');
    this.navigator.animate(Infinity);
    this.display.loop.drawNow();
    const picture = new OffscreenCanvas(this.canvas.width, this.canvas.height);
    const context = picture.getContext('2d')!;
    context.drawImage(this.canvas, 0, 0);
    this.notes.drawOn(context);
    return picture;
  }

  dispose(): void {
    this.resizing.disconnect();
    this.notes.dispose();
    this.stage.models.clear();
    void this.started.then(() => this.display?.dispose());
  }

  private async start(): Promise<boolean> {
    const capping = new Capping(this.stage);
    try {
      this.display = await Display.open(this.canvas, this.stage, this.rig, {
        animate: (now) => this.navigator.animate(now),
        prepare: (deadline) => capping.advance(deadline),
        beforeNewMeshes: () => this.navigator.follow(),
        settled: (isSettled) => this.canvas.toggleAttribute('data-drawn', isSettled),
        presented: () => this.presented.emit(),
        finished: (report) => this.finished.emit(report),
      });
    } catch (error) {
      if (!(error instanceof LintelError)) console.error(error);
      return false;
    }
    this.display.lost.listen((isLost) => this.contextLost.emit(isLost));
    this.setTheme(this.notes.theme);
    this.request('meshes');
    return true;
  }

  private request(change: FrameChange): void {
    this.display?.loop.request(change);
  }

  private change(model: number, apply: (model: SceneModel) => void): void {
    const found = this.stage.models.get(model);
    if (!found) return;
    apply(found);
    this.request('scene');
  }

  private changeStates(model: number, apply: (states: ElementStates) => void): void {
    const found = this.stage.models.get(model);
    if (!found) return;
    const { version } = found.states;
    apply(found.states);
    if (found.states.version !== version && found.parts.count > 0) this.request('elements');
  }

  private resize(): void {
    const { clientWidth, clientHeight } = this.canvas;
    if (clientWidth === 0 || clientHeight === 0) return;
    if (clientWidth === this.rig.width && clientHeight === this.rig.height) return;
    Object.assign(this.rig, { width: clientWidth, height: clientHeight });
    this.navigator.refit();
    this.request(this.stage.isLoading || this.stage.isEmpty ? 'scene' : 'motion');
  }
}
