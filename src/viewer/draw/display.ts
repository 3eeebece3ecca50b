import type { CameraRig } from '../camera/camera-rig';
import type { Stage } from '../scene/stage';
import { Signal } from '../signal';
import { type FrameHooks, FrameLoop } from './frame-loop';
import { Gpu } from './gpu';
import { Painter } from './painter';
import { warmUp } from './warm-up';

/** Animation frames this close together show that the browser's compositor is keeping up. */
const SMOOTH_FRAME_MS = 50;
const LONGEST_WAIT_MS = 5000;

/** The part of the viewer that needs WebGL. */
export class Display {
  /** The context was lost (true) or has come back (false). */
  readonly lost = new Signal<boolean>();
  readonly painter: Painter;
  readonly loop: FrameLoop;

  /**
   * Rejects with `no-webgl`. Asking for a context blocks the page until the browser's GPU process has worked off its
   * queue, which takes seconds when a CPU stands in for the GPU; so this waits until the page is drawn smoothly.
   */
  static async open(canvas: HTMLCanvasElement, stage: Stage, rig: CameraRig, hooks: FrameHooks): Promise<Display> {
    await Promise.race([smoothFrames(), new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS))]);
    return new Display(new Gpu(canvas), stage, rig, hooks);
  }

  private constructor(
    readonly gpu: Gpu,
    stage: Stage,
    rig: CameraRig,
    hooks: FrameHooks,
  ) {
    this.painter = new Painter(gpu, stage, rig);
    this.loop = new FrameLoop(gpu, this.painter, stage, hooks);
    gpu.canvas.addEventListener('webglcontextlost', () => {
      this.painter.release();
      this.lost.emit(true);
      this.loop.request('scene');
    });
    gpu.canvas.addEventListener('webglcontextrestored', () => {
      this.lost.emit(false);
      this.loop.request('scene');
    });
    void this.warmUpWhile(() => stage.models.size === 0 && !gpu.isLost);
  }

  dispose(): void {
    this.loop.stop();
    this.painter.release();
    this.gpu.dispose();
  }

  private async warmUpWhile(isIdle: () => boolean): Promise<void> {
    const steps = warmUp(this.gpu);
    do await this.gpu.finished();
    while (isIdle() && !steps.next().done);
  }
}

async function smoothFrames(): Promise<void> {
  for (let smooth = 0, last = performance.now(); smooth < 3 && !document.hidden; last = performance.now()) {
    await new Promise(requestAnimationFrame);
    smooth = performance.now() - last < SMOOTH_FRAME_MS ? smooth + 1 : 0;
  }
}
