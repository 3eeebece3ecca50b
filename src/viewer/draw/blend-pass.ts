import { type Camera, type Texture, Uniform, type Vector2 } from 'three';
import type { Blend } from '../types';
import type { FrameUniforms } from './frame-uniforms';
import type { Gpu } from './gpu';
import { ScreenPass } from './screen-pass';

const blendShader = /* glsl */ `
uniform sampler2D oldPicture;
uniform bool wipes;
uniform float slider;
uniform vec3 ink;
uniform float pixelRatio;

void main() {
  fragment = vec4(texelFetch(oldPicture, ivec2(gl_FragCoord.xy), 0).rgb, 1.0 - slider);
  if (!wipes) return;
  float pastDivider = gl_FragCoord.x - slider * float(textureSize(oldPicture, 0).x);
  fragment.a = step(pastDivider, 0.0);
  if (abs(pastDivider) <= 0.75 * pixelRatio) fragment = vec4(ink, 0.8);
}`;

/** Lays a kept picture of the old version over that of the new, so that moving the slider draws no model again. */
export class BlendPass {
  private readonly own = {
    oldPicture: new Uniform<Texture | null>(null),
    wipes: new Uniform(false),
    slider: new Uniform(0),
  };
  private readonly pass: ScreenPass;

  constructor(
    private readonly gpu: Gpu,
    shared: FrameUniforms,
  ) {
    this.pass = new ScreenPass(blendShader, { ...shared, ...this.own });
    this.pass.material.transparent = true;
  }

  /** Keeps what `picture` would put on the canvas. */
  keep(picture: ScreenPass, camera: Camera, size: Vector2): void {
    const target = this.gpu.target('old version', size, { depth: false });
    this.gpu.draw([picture], camera, target);
    this.own.oldPicture.value = target.texture;
  }

  at({ mode, position }: Blend): ScreenPass {
    this.own.wipes.value = mode === 'wipe';
    this.own.slider.value = position;
    return this.pass;
  }

  release(): void {
    this.pass.release();
  }
}
