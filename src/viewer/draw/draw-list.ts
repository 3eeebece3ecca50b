import { Box3, type Frustum, InstancedBufferGeometry, Vector3 } from 'three';
import type { CameraRig } from '../camera/camera-rig';
import { isCutAway, isCutThrough } from '../section/planes';
import type { CutPlane } from '../types';
import type { Chunk, Drawable } from './chunk';
import type { ModelDrawing } from './model-drawing';
import type { Look } from './part-materials';
import { EDGE_FADE } from './part-shaders';
import type { Quality } from './quality';

export interface FrameView {
  rig: CameraRig;
  frustum: Frustum;
  planes: readonly CutPlane[];
  quality: Quality;
}

interface ChunkInView {
  chunk: Chunk;
  drawing: ModelDrawing;
  caps: boolean;
  /** How many planes its shader must test: none, if none passes through it. */
  cutPlanes: number;
  distance: number;
  /** Metres a pixel, where it is nearest. */
  pixel: number;
}

/** What to draw, in order: solids from near to far, then edges, then what lets light through from far to near. */
export function listDrawables(drawings: readonly ModelDrawing[], view: FrameView): Drawable[] {
  const { quality, rig } = view;
  const inView = drawings.flatMap((drawing) => chunksInView(drawing, view)).sort((a, b) => a.distance - b.distance);
  const finest = finestDetail(inView, quality);
  const solids: Drawable[] = [];
  const edges: Drawable[] = [];
  const blended: Drawable[] = [];

  for (const { chunk, drawing, caps, cutPlanes, pixel } of inView) {
    const { model, materials } = drawing;
    const withMaterial = (drawable: Drawable, look: Pick<Look, 'pass' | 'edges'>): Drawable => {
      drawable.material = materials.materialFor(chunk, { ...look, caps, cutPlanes });
      return drawable;
    };
    const content = chunk.contentUnder(model.states);
    const left = chunk.trim(finest * pixel, Math.max(finest, EDGE_FADE.from) * pixel);
    if (!left.faces) continue;
    chunk.place(model.matrix);
    if (content.solid) solids.push(withMaterial(chunk.solid, { pass: 'solid' }));
    if (content.blended) blended.push(withMaterial(chunk.blended, { pass: 'blended' }));
    if (chunk.edges && left.edges && quality.edges)
      edges.push(withMaterial(chunk.edges, { pass: 'blended', edges: true }));
    if (chunk.transparent && quality.refined) {
      const eye = rig.farEye().applyMatrix4(model.matrix.clone().invert());
      chunk.sortParts((center) => center.distanceToSquared(eye));
    }
  }
  return [...solids, ...edges, ...blended.reverse()];
}

/** Splits a list into runs of about so many indices. There is always one run, if only an empty one. */
export function inSteps(drawables: Drawable[], indices: number): Drawable[][] {
  const steps: Drawable[][] = [[]];
  let load = 0;
  for (const drawable of drawables) {
    if (load >= indices) {
      steps.push([]);
      load = 0;
    }
    const { geometry } = drawable;
    steps.at(-1)!.push(drawable);
    load +=
      geometry instanceof InstancedBufferGeometry
        ? geometry.instanceCount * geometry.index!.count
        : geometry.drawRange.count;
  }
  return steps;
}

function chunksInView(drawing: ModelDrawing, { rig, frustum, planes }: FrameView): ChunkInView[] {
  const { model } = drawing;
  const { body, caps } = drawing.chunkSets();
  const eye = rig.farEye();
  const box = new Box3();
  const center = new Vector3();
  return [body, caps].flatMap((set) =>
    set.chunks.flatMap((chunk) => {
      const { solid, blended } = chunk.contentUnder(model.states);
      if (!(solid || blended) || !(model.linesVisible || chunk.kind === 'triangles')) return [];
      box.copy(chunk.box).applyMatrix4(model.matrix);
      if (!frustum.intersectsBox(box) || planes.some((plane) => isCutAway(box, plane))) return [];
      return {
        chunk,
        drawing,
        caps: set === caps,
        cutPlanes: planes.some((plane) => isCutThrough(box, plane)) ? planes.length : 0,
        distance: box.getCenter(center).distanceTo(eye),
        pixel: rig.pixelSizeAt(box.distanceToPoint(eye)),
      };
    }),
  );
}

/** The size in pixels below which details must go for the frame to keep within a budget of triangles. */
function finestDetail(inView: ChunkInView[], { triangles, keptDetail }: Quality): number {
  const trianglesDownTo = (pixels: number): number =>
    inView.reduce((sum, { chunk, pixel }) => sum + chunk.trianglesDownTo(pixels * pixel), 0);
  let pixels = 0;
  while (pixels < keptDetail && trianglesDownTo(pixels) > triangles) pixels = Math.max(0.01, pixels * 1.25);
  return Math.min(pixels, keptDetail);
}
