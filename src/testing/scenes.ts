import { Matrix4 } from 'three';
import type { Rgba, Shape } from '../geometry/mesh-batch';
import { CameraRig, poseOf } from '../viewer/camera/camera-rig';
import { Probe } from '../viewer/probe';
import { SceneModel } from '../viewer/scene/scene-model';
import { Stage } from '../viewer/scene/stage';
import type { CameraView, Vec3 } from '../viewer/types';

export interface Thing {
  shape: Shape;
  at?: Vec3 | Matrix4;
  color?: Rgba;
}

const BOX_TRIANGLES = [
  0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5,
];
const BOX_EDGES = [0, 1, 2, 3, 4, 5, 6, 7, 0, 2, 1, 3, 4, 6, 5, 7, 0, 4, 1, 5, 2, 6, 3, 7];
let lastKey = 0;

export function sceneShapeOf(kind: Shape['kind'], points: Vec3[], indices: number[], edges: number[] = []): Shape {
  return {
    key: ++lastKey,
    kind,
    positions: new Float32Array(points.flat()),
    indices: new Uint32Array(indices),
    edges: new Uint32Array(edges),
  };
}

/** One shape of one or more boxes, each from its least corner to its greatest. */
export function boxes(...corners: [min: Vec3, max: Vec3][]): Shape {
  const points = corners.flatMap(([min, max]) =>
    Array.from(
      { length: 8 },
      (_, corner) => min.map((least, axis) => (corner & (1 << axis) ? max[axis] : least)) as Vec3,
    ),
  );
  const forEachBox = (indices: number[]): number[] =>
    corners.flatMap((_, box) => indices.map((index) => index + box * 8));
  return sceneShapeOf('triangles', points, forEachBox(BOX_TRIANGLES), forEachBox(BOX_EDGES));
}

/** Model 1, with an element for each thing, numbered from 1. */
export function sceneModelOf(things: Thing[]): SceneModel {
  const model = new SceneModel(1);
  const parts = things.map(({ shape, at = [0, 0, 0], color = [1, 1, 1, 1] }, index) => {
    const { elements } = at instanceof Matrix4 ? at : new Matrix4().makeTranslation(...at);
    return { element: index + 1, shape: shape.key, matrix: Float64Array.from(elements), color };
  });
  model.addBatch({ shapes: things.map(({ shape }) => shape), parts });
  model.loading = false;
  return model;
}

/** The things on a stage, seen from a place in a view of 800 by 600 pixels. */
export function sceneOf(
  things: Thing[],
  view: CameraView,
): { model: SceneModel; stage: Stage; rig: CameraRig; probe: Probe } {
  const model = sceneModelOf(things);
  const stage = new Stage();
  stage.models.set(model.number, model);
  const rig = Object.assign(new CameraRig(), { width: 800, height: 600, projection: view.projection ?? 'perspective' });
  rig.setPose(poseOf(view));
  return { model, stage, rig, probe: new Probe(stage, rig) };
}
