import { type Box3, type Camera, Frustum, Matrix4, PerspectiveCamera, Vector2 } from 'three';
import type { CameraRig } from '../camera/camera-rig';
import { threeCamera } from '../camera/three-camera';
import { boxAround, type SceneModel } from '../scene/scene-model';
import type { Stage } from '../scene/stage';
import type { Chunk, Drawable } from './chunk';
import type { ChunkSet } from './chunk-set';
import { AmbientOcclusion } from './ambient-occlusion';
import { BlendPass } from './blend-pass';
import { inSteps, listDrawables } from './draw-list';
import { FrameUniforms } from './frame-uniforms';
import type { Gpu } from './gpu';
import { ModelDrawing } from './model-drawing';
import type { HighlightKind } from './part-materials';
import { clipToPatch, patchesOver } from './patches';
import type { Quality } from './quality';
import { ScreenPass } from './screen-pass';
import { skyShader } from './sky-shader';

/** Indices that a CPU draws in about a tenth of a second. The page cannot be composited meanwhile. */
const SOFTWARE_STEP = 900_000;

/** Draws the stage. The scene is kept off screen, so that a highlight can change without drawing it again. */
export class Painter {
  readonly uniforms = new FrameUniforms();
  private readonly drawings = new Map<SceneModel, ModelDrawing>();
  private readonly plainSky = new ScreenPass(skyShader, { ...this.uniforms });
  private readonly shadedSky = new ScreenPass(`#define SHADED\n${skyShader}`, { ...this.uniforms });
  private readonly shade: AmbientOcclusion;
  private readonly blendPass: BlendPass;
  private readonly size = new Vector2();
  private camera: Camera = new PerspectiveCamera();

  constructor(
    private readonly gpu: Gpu,
    private readonly stage: Stage,
    private readonly rig: CameraRig,
  ) {
    this.shade = new AmbientOcclusion(gpu, this.uniforms);
    this.blendPass = new BlendPass(gpu, this.uniforms);
    this.uniforms.depthSign.value = gpu.hasReversedDepth ? -1 : 1;
  }

  drawingOf(model: SceneModel): ModelDrawing {
    if (!this.drawings.has(model)) this.drawings.set(model, new ModelDrawing(model, this.uniforms));
    return this.drawings.get(model)!;
  }

  forget(model: SceneModel): void {
    this.drawings.get(model)?.release();
    this.drawings.delete(model);
  }

  /** Builds and uploads chunks until the deadline, and tells whether none is left. Loading models may wait their turn. */
  build(deadline: number, includeLoading: boolean): boolean {
    for (const drawing of this.shownDrawings()) {
      const { body, caps } = drawing.chunkSets();
      const sets = includeLoading || !drawing.model.loading ? [body, caps] : [caps];
      if (!sets.every((set) => this.buildSet(drawing, set, deadline))) return false;
    }
    return true;
  }

  /**
   * Draws the scene off screen, pausing between heavy steps. Given boxes, it draws only the patches of the last picture
   * that they cover, which makes selecting or hiding an element about as cheap in a large model as in a small one.
   */
  *paint(quality: Quality, changed?: readonly Box3[]): Generator<void> {
    const { blend } = this.stage;
    if (blend) {
      yield* this.paintWithout(blend.newModel, quality);
      this.blendPass.keep(this.sky, this.camera, this.size);
    }
    yield* this.paintWithout(blend?.oldModel, quality, changed);
  }

  private *paintWithout(leftOut: number | undefined, quality: Quality, changed?: readonly Box3[]): Generator<void> {
    const { gpu, rig, stage, uniforms, size } = this;
    const pixelRatio = Math.min(quality.pixelRatio, Math.max(1, devicePixelRatio));
    size.set(rig.width, rig.height).multiplyScalar(pixelRatio).ceil();
    uniforms.setView(rig, stage, pixelRatio);
    const camera = (this.camera = threeCamera(rig, boxAround(stage.shownModels()), gpu.hasReversedDepth));
    const toClip = new Matrix4().multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse);
    const target = quality.refined ? gpu.target('refined', size, { samples: 4 }) : gpu.target('draft', size);
    const stepSize = gpu.isSoftware && quality.refined ? SOFTWARE_STEP : Infinity;

    for (const patch of patchesOver(changed, toClip, size)) {
      const volume = clipToPatch(toClip, patch, size);
      const frustum = new Frustum().setFromProjectionMatrix(volume, camera.coordinateSystem, camera.reversedDepth);
      const drawings = this.shownDrawings().filter(({ model }) => model.number !== leftOut);
      const drawables = listDrawables(drawings, { rig, frustum, planes: stage.planes, quality });
      gpu.clear(target, patch);
      for (const [index, step] of inSteps(drawables, stepSize).entries()) {
        if (index > 0) yield;
        gpu.draw(step, camera, target);
      }
    }
    uniforms.sceneColor.value = target.texture;
    uniforms.sceneDepth.value = target.depthTexture;
    uniforms.sceneShade.value = quality.refined ? this.shade.draw(camera, size) : null;
  }

  /** Puts the scene as last drawn on the canvas, with the highlights over it. */
  present(): void {
    const highlights = this.shownDrawings().flatMap((drawing) => [
      ...this.highlight(drawing, 'selected', drawing.model.states.slotsWith('selected')),
      ...this.highlight(drawing, 'hovered', this.stage.hoveredSlots(drawing.model)),
    ]);
    const oldVersion = this.stage.blend ? [this.blendPass.at(this.stage.blend)] : [];
    this.gpu.resize(this.size);
    this.gpu.draw([this.sky, ...oldVersion, ...highlights], this.camera, null);
  }

  /** Has the GPU compile what the first cut through a model will need, while nobody waits for it. */
  compileCutShaders(model: SceneModel): void {
    const materials = this.drawings.get(model)?.materials;
    if (materials && !this.gpu.isLost) this.gpu.compile(materials.forOneCut(), this.camera);
  }

  /** Lets go of all that is on the GPU; the next frame builds it again. */
  release(): void {
    for (const drawing of this.drawings.values()) drawing.release();
    for (const pass of [this.plainSky, this.shadedSky, this.shade, this.blendPass]) pass.release();
    this.gpu.releaseTargets();
  }

  private get sky(): ScreenPass {
    return this.uniforms.sceneShade.value ? this.shadedSky : this.plainSky;
  }

  private shownDrawings(): ModelDrawing[] {
    return this.stage.shownModels().map((model) => {
      const drawing = this.drawingOf(model);
      drawing.materials.follow(model.states, this.rig.pixelSizeAt(this.rig.distance));
      return drawing;
    });
  }

  private buildSet(drawing: ModelDrawing, set: ChunkSet, deadline: number): boolean {
    while (!set.isComplete) {
      const chunk = set.buildNext();
      if (chunk) this.upload(drawing, chunk);
      // Also after the last chunk, so that the frame starts in a task of its own.
      if (performance.now() > deadline) return false;
    }
    return true;
  }

  /** Uploading now frees the chunk's arrays, and spares the next frame a long task. */
  private upload({ materials }: ModelDrawing, chunk: Chunk): void {
    const drawables = chunk.edges ? [chunk.solid, chunk.edges] : [chunk.solid];
    for (const drawable of drawables) {
      drawable.material = materials.materialFor(chunk, { pass: 'solid', caps: false, cutPlanes: 0 });
    }
    chunk.trim(Infinity, Infinity);
    this.gpu.upload(drawables, this.camera);
  }

  private highlight(drawing: ModelDrawing, pass: HighlightKind, slots: readonly number[]): Drawable[] {
    const { model, materials } = drawing;
    const cutPlanes = this.stage.planes.length;
    return drawing.highlight(pass, slots).flatMap((chunk) => {
      const isSurface = chunk.kind === 'triangles';
      const drawables = isSurface && pass === 'selected' ? [] : [chunk.solid];
      if (!isSurface && !model.linesVisible) return [];
      if (chunk.edges) drawables.push(chunk.edges);
      chunk.place(model.matrix);
      chunk.trim(0, 0);
      for (const drawable of drawables) {
        drawable.material = materials.materialFor(chunk, { pass, edges: drawable === chunk.edges, cutPlanes });
      }
      return drawables;
    });
  }
}
