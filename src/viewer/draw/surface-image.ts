import {
  ClampToEdgeWrapping,
  DataTexture,
  LinearFilter,
  LinearMipmapLinearFilter,
  NearestFilter,
  RepeatWrapping,
  Texture,
} from 'three';
import type { EncodedImage, TextureDescription } from '../../geometry/textures/describe-texture';
import type { TextureBlend } from '../../geometry/textures/texture-mode';
import { LintelError } from '../../base/errors';

export interface SurfaceImage {
  texture: Texture;
  blend: TextureBlend;
}

/** Larger images are scaled down: this one already takes 85 MB on the GPU. */
const LARGEST_SIDE = 4096;
/** An image this small is a pattern, and blurring it would lose what it means. */
const PATTERN_SIDE = 32;

export async function loadSurfaceImage(description: TextureDescription, deviceLimit: number): Promise<SurfaceImage> {
  const { id, image, repeatS, repeatT, blend } = description;
  if (image.kind === 'url') throw new LintelError('bad-texture', `The image of texture #${id} has not been loaded.`);
  const side = Math.max(image.width, image.height);
  const shrink = Math.min(1, Math.min(LARGEST_SIDE, deviceLimit) / side);
  const size = { resizeWidth: Math.ceil(image.width * shrink), resizeHeight: Math.ceil(image.height * shrink) };

  let texture: Texture;
  if (image.kind === 'encoded') texture = new Texture(await decode(id, image, size));
  else if (shrink === 1) texture = new DataTexture(image.rgba, image.width, image.height);
  else {
    const pixels = new ImageData(new Uint8ClampedArray(image.rgba), image.width);
    texture = new Texture(await createImageBitmap(pixels, { ...size, premultiplyAlpha: 'none' }));
  }
  texture.setValues({
    wrapS: repeatS ? RepeatWrapping : ClampToEdgeWrapping,
    wrapT: repeatT ? RepeatWrapping : ClampToEdgeWrapping,
    magFilter: side <= PATTERN_SIDE ? NearestFilter : LinearFilter,
    minFilter: LinearMipmapLinearFilter,
    generateMipmaps: true,
    anisotropy: 4,
  });
  texture.needsUpdate = true;
  return { texture, blend };
}

async function decode(id: number, image: EncodedImage, size: ImageBitmapOptions): Promise<ImageBitmap> {
  try {
    const blob = new Blob([image.bytes as BlobPart], { type: image.mediaType });
    // Texture coordinates start at the bottom row, and image files at the top.
    return await createImageBitmap(blob, { ...size, imageOrientation: 'flipY', premultiplyAlpha: 'none' });
  } catch {
    throw new LintelError('bad-texture', `The image of texture #${id} is damaged, and cannot be decoded.`);
  }
}
