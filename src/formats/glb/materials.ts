import { TextureInfo, type Document, type Material, type Texture } from '@gltf-transform/core';
import { encode } from 'fast-png';
import type { Rgba } from '../../geometry/mesh-batch';
import { describeTexture, type TextureDescription, type TextureImage } from '../../geometry/textures/describe-texture';
import { LintelError, type Warning } from '../../base/errors';
import type { StepFile } from '../../step/step-file';

const toLinear = (channel: number): number =>
  channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
const hexOf = (color: Rgba): string =>
  color
    .map((channel) =>
      Math.round(channel * 255)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('');

function encoded(image: TextureImage): { bytes: Uint8Array; mediaType: string } {
  if (image.kind === 'url') throw new LintelError('missing-image', `its image ${image.url} is not at hand`);
  if (image.kind === 'encoded') {
    if (['image/png', 'image/jpeg'].includes(image.mediaType)) return image;
    throw new LintelError('bad-texture', `a GLB holds only PNG and JPEG images, and this one is ${image.mediaType}`);
  }
  const { width, height, rgba } = image;
  const data = new Uint8Array(rgba.length);
  const stride = width * 4;
  for (let row = 0; row < height; row++)
    data.set(rgba.subarray(row * stride, (row + 1) * stride), (height - 1 - row) * stride);
  return { bytes: encode({ width, height, data, channels: 4 }), mediaType: 'image/png' };
}

/** Whether an image may have pixels that are not opaque. A PNG says so in its colour type. */
function mayBeClear(image: TextureImage): boolean {
  if (image.kind === 'pixels') return image.rgba.some((value, at) => at % 4 === 3 && value < 255);
  return image.kind === 'encoded' && image.mediaType === 'image/png' && (image.bytes[25] & 4) !== 0;
}

/** The materials of one model, each made once. */
export class Materials {
  private readonly materials = new Map<string, Material>();
  private readonly textures = new Map<number, (TextureDescription & { texture: Texture }) | undefined>();

  constructor(
    private readonly document: Document,
    private readonly file: StepFile,
    private readonly warnings: Warning[],
  ) {}

  of(color: Rgba, textureId?: number): Material {
    const name = hexOf(color) + (textureId === undefined ? '' : ` #${textureId}`);
    if (!this.materials.has(name)) this.materials.set(name, this.create(name, color, textureId));
    return this.materials.get(name)!;
  }

  private create(name: string, [red, green, blue, opacity]: Rgba, textureId?: number): Material {
    const material = this.document
      .createMaterial(name)
      .setBaseColorFactor([toLinear(red), toLinear(green), toLinear(blue), opacity])
      .setMetallicFactor(0)
      .setDoubleSided(true)
      .setAlphaMode(opacity < 1 ? 'BLEND' : 'OPAQUE');
    const described = textureId === undefined ? undefined : this.textureOf(textureId);
    if (!described) return material;
    const { texture, image, blend, repeatS, repeatT } = described;
    const wrap = (repeats: boolean) => TextureInfo.WrapMode[repeats ? 'REPEAT' : 'CLAMP_TO_EDGE'];
    material.setBaseColorTexture(texture).getBaseColorTextureInfo()!.setWrapS(wrap(repeatS)).setWrapT(wrap(repeatT));
    // glTF can only multiply a texture by the colour.
    if (blend !== 'modulate') material.setBaseColorFactor([1, 1, 1, opacity]);
    if (opacity === 1 && blend !== 'decal' && mayBeClear(image)) material.setAlphaMode('MASK');
    return material;
  }

  private textureOf(id: number): (TextureDescription & { texture: Texture }) | undefined {
    if (this.textures.has(id)) return this.textures.get(id);
    this.textures.set(id, undefined);
    try {
      const description = describeTexture(this.file, id);
      const { bytes, mediaType } = encoded(description.image);
      const texture = this.document.createTexture(`#${id}`).setImage(new Uint8Array(bytes)).setMimeType(mediaType);
      this.textures.set(id, { ...description, texture });
    } catch (error) {
      if (!(error instanceof LintelError)) throw error;
      this.warnings.push({
        code: error.code,
        id,
        message: `Texture #${id} is left out: ${error.message.replace(/\.$/, '')}.`,
      });
    }
    return this.textures.get(id);
  }
}
