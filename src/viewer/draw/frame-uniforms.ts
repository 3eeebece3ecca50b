import { type Texture, Uniform, Vector2, Vector3, Vector4 } from 'three';
import { undersideOf } from '../../geometry/section/storey-plan';
import type { CameraRig } from '../camera/camera-rig';
import type { Stage } from '../scene/stage';
import type { CutPlane } from '../types';
import type { Palette } from './palette';
import { MAX_CUT_PLANES } from './part-shaders';

/** The values that all materials share. Directions and planes are in view space. */
export class FrameUniforms {
  readonly pixelSize = new Uniform(new Vector2());
  readonly pixelRatio = new Uniform(1);
  readonly keyLight = new Uniform(new Vector3());
  readonly skyLight = new Uniform(new Vector3());
  readonly cutPlanes = new Uniform(Array.from({ length: MAX_CUT_PLANES }, () => new Vector4()));
  readonly accent = new Uniform(new Vector3());
  readonly ink = new Uniform(new Vector3());
  readonly cutLine = new Uniform(new Vector3());
  readonly ghost = new Uniform(new Vector4());
  readonly planWash = new Uniform(new Vector4());
  /** 1 in a plan, else 0. */
  readonly inPlan = new Uniform(0);
  /** What lies under this plane is faded. */
  readonly underside = new Uniform(new Vector4());
  readonly skyTop = new Uniform(new Vector3());
  readonly skyBottom = new Uniform(new Vector3());
  readonly sceneColor = new Uniform<Texture | null>(null);
  readonly sceneShade = new Uniform<Texture | null>(null);
  readonly sceneDepth = new Uniform<Texture | null>(null);
  /** 1 if depth values rise with distance, -1 if they fall. */
  readonly depthSign = new Uniform(1);

  setPalette(palette: Palette): void {
    for (const name of ['accent', 'ink', 'cutLine', 'ghost', 'planWash', 'skyTop', 'skyBottom'] as const) {
      this[name].value.fromArray(palette[name]);
    }
  }

  setView(rig: CameraRig, { planes, plan }: Stage, pixelRatio: number): void {
    const toView = rig.orientation().invert();
    const atEye = rig.pixelSizeAt(0);
    this.pixelSize.value.set(atEye, rig.pixelSizeAt(1) - atEye).divideScalar(pixelRatio);
    this.pixelRatio.value = pixelRatio;
    this.skyLight.value.set(0, 0, 1).applyQuaternion(toView);
    // The key light stays high over the user's left shoulder, so two walls at a corner never look alike.
    this.keyLight.value
      .set(-0.62, -0.5, 0.6)
      .applyAxisAngle(new Vector3(0, 0, 1), rig.yaw)
      .applyQuaternion(toView);

    const origin = rig.viewOrigin();
    const setPlane = (value: Vector4, plane: CutPlane | undefined): unknown => {
      if (!plane) return value.set(0, 0, 0, 1);
      const normal = new Vector3(...plane.normal);
      const offset = plane.offset - normal.dot(origin);
      normal.applyQuaternion(toView);
      return value.set(normal.x, normal.y, normal.z, offset);
    };
    this.cutPlanes.value.forEach((value, index) => setPlane(value, planes[index]));
    setPlane(this.underside.value, plan ? { normal: [0, 0, -1], offset: -undersideOf(plan) } : undefined);
    this.inPlan.value = plan ? 1 : 0;
  }
}
