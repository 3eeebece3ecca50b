import {
  describeTexture,
  encodedImage,
  findResource,
  TEXTURE_LIMITS,
  type TextureDescription,
} from '../../geometry/textures/describe-texture';
import { LintelError } from '../../base/errors';
import { imageAddress } from '../image-address';
import { fileOf } from '../models';
import { fetchBytes, readBlob } from '../read-source';

export type TextureAnswer = { description: TextureDescription } | { needsConsent: string };

/** A texture with its image. That is fetched only from the model's own host, or from one of `agreedHosts`. */
export async function load(
  model: number,
  id: number,
  modelUrl: string | undefined,
  agreedHosts: string[],
): Promise<TextureAnswer> {
  const file = fileOf(model);
  const { image } = describeTexture(file, id);
  if (image.kind === 'url') {
    const address = imageAddress(image.url, modelUrl);
    if (!address)
      throw new LintelError(
        'missing-image',
        `The image ${image.url} did not come with the model. Drop it here to see it.`,
      );
    const { host } = new URL(address.url);
    if (address.foreign && !agreedHosts.includes(host)) return { needsConsent: host };
    const bytes = await fetchBytes(address.url, { mostBytes: TEXTURE_LIMITS.bytes });
    file.resources.set(image.url, encodedImage(bytes, image.url).bytes);
  }
  const description = describeTexture(file, id);
  // Posting a view would copy the whole buffer behind it, which may be the zip.
  if (description.image.kind === 'encoded') description.image.bytes = description.image.bytes.slice();
  return { description };
}

/** Gives a dropped image to the model, if one of its textures names it. */
export async function offerImage(model: number, image: File): Promise<boolean> {
  const file = fileOf(model);
  const offered = new Map([[image.name, image]]);
  const references = file
    .ofClass('IfcImageTexture')
    .map((texture) => texture.text('URLReference') ?? texture.text('UrlReference'));
  if (!references.some((reference) => reference && findResource(offered, reference))) return false;
  file.resources.set(
    image.name,
    encodedImage(await readBlob(image, { mostBytes: TEXTURE_LIMITS.bytes }), image.name).bytes,
  );
  return true;
}
