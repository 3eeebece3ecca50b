import { IDENTITY } from '../../base/matrix';
import type { Rgba, Shape } from '../../geometry/mesh-batch';
import { CameraRig } from '../camera/camera-rig';
import { SceneModel } from '../scene/scene-model';
import { Stage } from '../scene/stage';
import type { Gpu } from './gpu';
import { Painter } from './painter';
import { BEST_QUALITY, ROUGHEST_QUALITY } from './quality';

const TRIANGLE: Shape = {
  key: 0,
  kind: 'triangles',
  positions: Float32Array.of(-9, 0, -9, 9, 0, -9, 0, 0, 9),
  indices: Uint32Array.of(0, 1, 2),
  edges: Uint32Array.of(0, 1),
};
const COLORS: Rgba[] = [
  [1, 1, 1, 1],
  [1, 1, 1, 0.5],
];

/**
 * Draws a solid and a glass triangle off screen, a step at a time, so that the usual shaders are compiled before a
 * model needs them. three.js keeps a shader only while a material uses it, so this painter is never released.
 */
export function* warmUp(gpu: Gpu): Generator<void> {
  const model = new SceneModel(0);
  model.addBatch({
    shapes: [TRIANGLE],
    parts: COLORS.map((color) => ({ element: 0, shape: 0, matrix: Float64Array.from(IDENTITY), color })),
  });
  const stage = new Stage();
  stage.models.set(model.number, model);
  const painter = new Painter(gpu, stage, Object.assign(new CameraRig(), { width: 32, height: 32 }));
  painter.build(Infinity, true);
  for (const quality of [ROUGHEST_QUALITY, BEST_QUALITY]) {
    yield;
    yield* painter.paint(quality);
    yield;
    painter.present();
    gpu.clearCanvas();
  }
}
