import type { Vector3 } from 'three';
import type { Navigator } from '../camera/navigator';
import type { ScreenPoint } from '../types';

/** A drag over the height of the view turns the model this far. */
const RADIANS_A_VIEW = Math.PI * 1.2;
/** Zooming in on a surface this near, in metres, passes through it. */
const THROUGH_DEPTH = 0.02;
const WALK_METRES_A_DOUBLING = 3;

/** Turns drags and scrolls, in pixels, into moves of the camera about the point of the model where they began. */
export class CameraGestures {
  private anchor: Vector3;

  constructor(private readonly navigator: Navigator) {
    this.anchor = navigator.rig.target.clone();
  }

  /** Takes hold of what is at a place. Over empty space, a turn is about the middle of the view. */
  grab(place: ScreenPoint, purpose: 'turn' | 'slide'): void {
    const { rig } = this.navigator;
    this.anchor = this.navigator.surfaceAt(place) ?? (purpose === 'turn' ? rig.target.clone() : rig.pointAt(place));
  }

  turn(x: number, y: number): void {
    const { walk, canTurn } = this.navigator;
    if (!canTurn && !walk) return this.slide(x, y);
    this.navigator.steer((rig) => {
      // A walker drags the scene, so that what is under the pointer stays there.
      const rate = walk ? rig.pixelSizeAt(1) : -RADIANS_A_VIEW / rig.height;
      if (walk) walk.look(x * rate, y * rate);
      else rig.orbit(x * rate, y * rate, this.anchor);
    });
  }

  slide(x: number, y: number): void {
    this.navigator.steer((rig) => rig.pan(x, y, this.anchor));
  }

  /** A factor below one goes closer. */
  zoom(factor: number): void {
    const { walk } = this.navigator;
    this.navigator.steer((rig) => {
      if (walk) return walk.step(-Math.log2(factor) * WALK_METRES_A_DOUBLING, 0);
      if (factor < 1 && rig.projection === 'perspective' && rig.depthOf(this.anchor) < THROUGH_DEPTH) {
        const ray = rig.rayTo(this.anchor);
        rig.target.addScaledVector(ray.direction, THROUGH_DEPTH * 2);
        const place = rig.projector()(ray.at(1, this.anchor))!;
        this.anchor = this.navigator.surfaceAt(place) ?? this.anchor;
      }
      rig.zoom(factor, this.anchor);
    });
  }
}
