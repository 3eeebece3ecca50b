import {
  type Box2,
  type Camera,
  type Vector2,
  DepthTexture,
  FloatType,
  type Material,
  Mesh,
  type Object3D,
  Scene,
  WebGLRenderer,
  WebGLRenderTarget,
} from 'three';
import { LintelError } from '../../base/errors';

export interface DrawCounts {
  calls: number;
  triangles: number;
}

const FENCE_POLL_MS = 3;

export const isSoftwareRenderer = (name: string): boolean => /swiftshader|llvmpipe|software|basic render/i.test(name);

/** The WebGL context, and the little that is asked of it: draw these objects there, and tell when that is done. */
export class Gpu {
  /** Whether the CPU stands in for a graphics card. */
  readonly isSoftware: boolean;
  /** Floating-point depth that falls with distance is as precise at 20 km as ordinary depth is at 20 m. */
  readonly hasReversedDepth: boolean;
  readonly maxTextureSize: number;
  private readonly gl: WebGL2RenderingContext;
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly nowhere = new WebGLRenderTarget(1, 1, { depthBuffer: false });
  private readonly targets = new Map<string, WebGLRenderTarget>();

  constructor(readonly canvas: HTMLCanvasElement) {
    const gl = canvas.getContext('webgl2', { antialias: false, depth: false, powerPreference: 'high-performance' });
    if (!gl) throw new LintelError('no-webgl', 'This browser gives no WebGL 2, which the 3D view needs.');
    this.gl = gl;
    this.hasReversedDepth = gl.getExtension('EXT_clip_control') !== null;
    this.renderer = new WebGLRenderer({ canvas, context: gl, reversedDepthBuffer: this.hasReversedDepth });
    this.renderer.sortObjects = false;
    this.renderer.autoClear = false;
    this.renderer.info.autoReset = false;
    this.renderer.setClearColor(0, 0);
    // Reading a shader's log waits for the GPU.
    this.renderer.debug.checkShaderErrors = import.meta.env.DEV;
    this.scene.matrixWorldAutoUpdate = false;
    this.maxTextureSize = this.renderer.capabilities.maxTextureSize;
    const info = gl.getExtension('WEBGL_debug_renderer_info');
    const name = String(gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER));
    this.isSoftware = isSoftwareRenderer(name);
  }

  get isLost(): boolean {
    return this.gl.isContextLost();
  }

  /** This clears the canvas if the size is a new one. */
  resize({ width, height }: Vector2): void {
    if (this.canvas.width !== width || this.canvas.height !== height) this.renderer.setSize(width, height, false);
  }

  /** Lets the page show through again. */
  clearCanvas(): void {
    this.renderer.setRenderTarget(null);
    this.renderer.clear();
  }

  /** An off-screen picture, kept under its name. */
  target(name: string, { width, height }: Vector2, { samples = 0, depth = true } = {}): WebGLRenderTarget {
    let target = this.targets.get(name);
    if (target?.width !== width || target.height !== height) {
      target?.dispose();
      const depthTexture = depth ? new DepthTexture(width, height, FloatType) : null;
      target = new WebGLRenderTarget(width, height, { samples, depthBuffer: depth, depthTexture });
      this.targets.set(name, target);
    }
    return target;
  }

  /** Clears a patch of a target, and keeps all drawing on that target to the patch. */
  clear(target: WebGLRenderTarget, { min, max }: Box2): void {
    target.scissor.set(min.x, min.y, max.x - min.x, max.y - min.y);
    target.scissorTest = true;
    this.renderer.setRenderTarget(target);
    this.renderer.clear();
  }

  /** Draws the objects in order, on a target or on the canvas. */
  draw(objects: Object3D[], camera: Camera, target: WebGLRenderTarget | null): void {
    this.renderer.setRenderTarget(target);
    this.scene.children = objects;
    this.renderer.render(this.scene, camera);
    this.scene.children = [];
  }

  /** What has been drawn since this was last asked. */
  takeCounts(): DrawCounts {
    const { calls, triangles } = this.renderer.info.render;
    this.renderer.info.reset();
    return { calls, triangles };
  }

  /** three.js uploads only what it draws, so this draws the objects, trimmed to nothing, where no one sees. */
  upload(objects: Object3D[], camera: Camera): void {
    this.draw(objects, camera, this.nowhere);
  }

  /** Starts compiling, and waits for nothing. */
  compile(materials: Material[], camera: Camera): void {
    this.scene.children = materials.map((material) => new Mesh(undefined, material));
    this.renderer.compile(this.scene, camera);
    this.scene.children = [];
    this.gl.flush();
  }

  /** Resolves when the GPU has done all that it was asked so far. */
  async finished(): Promise<void> {
    const { gl } = this;
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
    while (fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED) {
      await new Promise((resolve) => setTimeout(resolve, FENCE_POLL_MS));
    }
    gl.deleteSync(fence);
  }

  releaseTargets(): void {
    for (const target of this.targets.values()) target.dispose();
    this.targets.clear();
    this.nowhere.dispose();
  }

  dispose(): void {
    this.releaseTargets();
    this.renderer.dispose();
    if (!this.isLost) this.renderer.forceContextLoss();
  }
}
