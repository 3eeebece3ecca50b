import { type Camera, type Texture, Uniform, type Vector2, Vector4 } from 'three';
import type { FrameUniforms } from './frame-uniforms';
import type { Gpu } from './gpu';
import { ScreenPass } from './screen-pass';

const SAMPLES = 10;
/** In CSS pixels, so that a bolt and a city are shaded alike. */
const REACH = 36;
const STRENGTH = 1.4;

const occlusionShader = /* glsl */ `
uniform highp sampler2D sceneDepth;
uniform vec4 depthToZ;
uniform float depthSign;
uniform vec2 pixelSize;
uniform float pixelRatio;

vec3 pointAt(ivec2 pixel, ivec2 size) {
  float depth = texelFetch(sceneDepth, clamp(pixel, ivec2(0), size - 1), 0).r;
  float z = (depthToZ.x * depth + depthToZ.y) / (depthToZ.z * depth + depthToZ.w);
  return vec3(vec2(pixel - size / 2) * (pixelSize.x - pixelSize.y * z), z);
}

// The step to whichever neighbour lies on the same surface.
vec3 slope(vec3 before, vec3 here, vec3 after) {
  return abs(here.z - before.z) < abs(after.z - here.z) ? here - before : after - here;
}

void main() {
  ivec2 size = textureSize(sceneDepth, 0);
  ivec2 pixel = ivec2(place * vec2(size));
  fragment = vec4(1.0);
  if (texelFetch(sceneDepth, pixel, 0).r == max(depthSign, 0.0)) return;

  vec3 here = pointAt(pixel, size);
  vec3 normal = normalize(cross(
    slope(pointAt(pixel - ivec2(1, 0), size), here, pointAt(pixel + ivec2(1, 0), size)),
    slope(pointAt(pixel - ivec2(0, 1), size), here, pointAt(pixel + ivec2(0, 1), size))));
  float reach = ${REACH}.0 * pixelRatio;
  float range = 2.5 * reach * (pixelSize.x - pixelSize.y * here.z);

  // Each pixel of a 4 by 4 tile turns the spiral of samples differently, and the blur averages a tile.
  ivec2 tile = ivec2(gl_FragCoord.xy) & 3;
  float phase = (float(tile.x * 4 + ((tile.x + tile.y) & 3)) + 0.5) / 16.0;
  vec2 ray = vec2(cos(phase * 43.98), sin(phase * 43.98));
  const mat2 goldenTurn = mat2(-0.7374, 0.6755, -0.6755, -0.7374);
  float hidden = 0.0;
  for (int i = 0; i < ${SAMPLES}; i++) {
    float share = (float(i) + phase) / ${SAMPLES}.0;
    vec3 way = pointAt(pixel + ivec2(ray * (2.0 + reach * share * sqrt(share))), size) - here;
    float span = max(length(way), 1e-12);
    hidden += max(0.0, dot(way, normal) / span - 0.12) * max(0.0, 1.0 - span / range);
    ray = goldenTurn * ray;
  }
  fragment = vec4(max(0.5, 1.0 - hidden * ${STRENGTH / SAMPLES}));
}`;

const blurShader = /* glsl */ `
uniform sampler2D rough;
void main() {
  vec2 texel = 1.0 / vec2(textureSize(rough, 0));
  // Each look-up falls between four texels, and so averages them.
  fragment = 0.25 * (
    texture(rough, place + texel * vec2(-0.5, -0.5)) + texture(rough, place + texel * vec2(1.5, -0.5)) +
    texture(rough, place + texel * vec2(-0.5, 1.5)) + texture(rough, place + texel * vec2(1.5, 1.5)));
}`;

/** Ambient occlusion from the scene's depth, at half size: soft shade where surfaces meet. */
export class AmbientOcclusion {
  private readonly depthToZ = new Uniform(new Vector4());
  private readonly rough = new Uniform<Texture | null>(null);
  private readonly occlusion: ScreenPass;
  private readonly blur = new ScreenPass(blurShader, { rough: this.rough });

  constructor(
    private readonly gpu: Gpu,
    shared: FrameUniforms,
  ) {
    this.occlusion = new ScreenPass(occlusionShader, { ...shared, depthToZ: this.depthToZ });
  }

  /** Gives how much light reaches each pixel of the scene as last drawn. */
  draw(camera: Camera, size: Vector2): Texture {
    const { gpu } = this;
    const m = camera.projectionMatrixInverse.elements;
    // Ordinary depth values span clip space from -1 to 1, and reversed ones from 0 to 1.
    const [scale, shift] = gpu.hasReversedDepth ? [1, 0] : [2, -1];
    this.depthToZ.value.set(m[10] * scale, m[14] + m[10] * shift, m[11] * scale, m[15] + m[11] * shift);
    const half = size.clone().divideScalar(2).ceil();
    const [rough, smooth] = ['rough shade', 'shade'].map((name) => gpu.target(name, half, { depth: false }));
    gpu.draw([this.occlusion], camera, rough);
    this.rough.value = rough.texture;
    gpu.draw([this.blur], camera, smooth);
    return smooth.texture;
  }

  release(): void {
    this.occlusion.release();
    this.blur.release();
  }
}
