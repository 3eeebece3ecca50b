import type { Entity } from '../../step/entity';
import { LintelError } from '../../base/errors';
import type { StepFile } from '../../step/step-file';
import { Binary, unwrap, type Value } from '../../step/values';
import { readImageHeader, type ImageHeader } from './image-header';
import { blendOf, modeOf, type TextureBlend } from './texture-mode';

/** In pixels, and in bytes of an encoded image. */
export const TEXTURE_LIMITS = { side: 16_384, pixels: 8192 * 8192, bytes: 128 * 2 ** 20 } as const;

export type EncodedImage = { kind: 'encoded'; bytes: Uint8Array } & ImageHeader;

export type TextureImage =
  | EncodedImage
  /** Red, green, blue and opacity of each pixel. The bottom row comes first. */
  | { kind: 'pixels'; rgba: Uint8Array; width: number; height: number }
  /** As the file gives it, and not among the files that came with the model. */
  | { kind: 'url'; url: string };

/** An IfcSurfaceTexture as plain data. Its transform is already in the meshes' texture coordinates. */
export interface TextureDescription {
  id: number;
  image: TextureImage;
  repeatS: boolean;
  repeatT: boolean;
  /** In upper case. */
  mode: string;
  blend: TextureBlend;
}

/** Throws `bad-texture` or `too-large`, with the reason. */
export function describeTexture(file: StepFile, id: number): TextureDescription {
  const texture = file.entity(id);
  if (!texture?.is('IfcSurfaceTexture')) throw new LintelError('bad-texture', `#${id} is not a texture.`);
  return {
    id,
    image: imageOf(texture),
    repeatS: texture.boolean('RepeatS') !== false,
    repeatT: texture.boolean('RepeatT') !== false,
    mode: modeOf(texture),
    blend: blendOf(texture) ?? 'modulate',
  };
}

/** Checks the bytes of an image before anything decodes them. `name` is for the message. */
export function encodedImage(bytes: Uint8Array, name: string): EncodedImage {
  const header = readImageHeader(bytes);
  if (!header) throw new LintelError('bad-texture', `${name} is not a PNG, JPEG, GIF or BMP image.`);
  checkSize(header.width, header.height, name);
  if (bytes.length > TEXTURE_LIMITS.bytes)
    throw new LintelError('too-large', `${name} is larger than the limit of 128 MB.`);
  return { kind: 'encoded', bytes, ...header };
}

/** The file that an image reference means: the same path, else the same name in any folder and letter case. */
export function findResource<T>(resources: ReadonlyMap<string, T>, reference: string): T | undefined {
  const plain = (path: string): string => percentDecoded(path).replaceAll('\\', '/').replace(/^\.\//, '').toLowerCase();
  const name = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
  const wanted = plain(reference);
  const paths = [...resources.keys()];
  const found =
    paths.find((path) => plain(path) === wanted) ?? paths.find((path) => name(plain(path)) === name(wanted));
  return resources.get(reference) ?? (found === undefined ? undefined : resources.get(found));
}

function percentDecoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function imageOf(texture: Entity): TextureImage {
  const name = `Texture #${texture.id}`;
  if (texture.is('IfcPixelTexture')) return pixelImage(texture, name);
  if (texture.is('IfcBlobTexture')) return encodedImage(bytesOf(texture.get('RasterCode')), name);
  const url = texture.text('URLReference') ?? texture.text('UrlReference');
  if (!url) throw new LintelError('bad-texture', `${name} names no image.`);
  const embedded = /^data:[^,]*;base64,([\w+/=\s]*)$/i.exec(url);
  const bytes = embedded ? base64Bytes(embedded[1]) : findResource(texture.file.resources, url);
  return bytes ? encodedImage(bytes, name) : { kind: 'url', url };
}

function checkSize(width: number, height: number, name: string): void {
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    throw new LintelError('bad-texture', `${name} has no pixels.`);
  }
  if (Math.max(width, height) <= TEXTURE_LIMITS.side && width * height <= TEXTURE_LIMITS.pixels) return;
  throw new LintelError(
    'too-large',
    `${name} has ${width} × ${height} pixels. The limit is 16,384 a side and 67 million in all.`,
  );
}

/** One component is grey, two are grey and opacity, three are RGB, and four RGB and opacity. */
function pixelImage(texture: Entity, name: string): TextureImage {
  const [width, rows, components] = ['Width', 'Height', 'ColourComponents'].map((size) => texture.number(size) ?? 0);
  checkSize(width, rows, name);
  const pixels = texture.list('Pixel');
  // A list that ends early still gives its whole rows.
  const height = Math.min(rows, Math.floor(pixels.length / width));
  if (height === 0 || ![1, 2, 3, 4].includes(components)) {
    throw new LintelError(
      'bad-texture',
      `${name} lists ${pixels.length} pixels of ${components} components for a size of ${width} × ${rows}.`,
    );
  }
  const rgba = new Uint8Array(width * height * 4);
  for (let at = 0; at < width * height; at++) {
    const pixel = bytesOf(pixels[at]);
    // Counted from the end, since some files pad each pixel to four bytes.
    const first = pixel.length - components;
    for (let channel = 0; channel < 3; channel++)
      rgba[at * 4 + channel] = pixel[first + (components < 3 ? 0 : channel)];
    rgba[at * 4 + 3] = components % 2 === 0 ? pixel[pixel.length - 1] : 255;
  }
  return { kind: 'pixels', rgba, width, height };
}

function bytesOf(value: Value): Uint8Array {
  const binary = unwrap(value);
  const hex = binary instanceof Binary ? binary.hex : '';
  // An odd first digit counts the unused bits. Some exporters leave it out.
  const start = hex.length % 2;
  const digit = (at: number): number => (hex.charCodeAt(at) & 15) + (hex.charCodeAt(at) > 64 ? 9 : 0);
  const bytes = new Uint8Array(hex.length >> 1);
  for (let at = 0; at < bytes.length; at++) bytes[at] = digit(start + at * 2) * 16 + digit(start + at * 2 + 1);
  return bytes;
}

function base64Bytes(text: string): Uint8Array {
  try {
    return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  } catch {
    return new Uint8Array();
  }
}
