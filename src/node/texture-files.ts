import { dirname } from 'node:path';
import type { OpenModel } from '../api/model';
import { readInput } from './files';
import { findInside } from './server/static-files';

/** Takes in the textures' images that lie in or under the folder of the model at `path`. */
export async function readImagesBeside({ file }: OpenModel, path: string): Promise<void> {
  for (const texture of file.ofClass('IfcImageTexture')) {
    const reference = texture.text('URLReference') ?? texture.text('UrlReference');
    if (!reference || file.resources.has(reference)) continue;
    const found = await findInside(dirname(path), reference.replaceAll('\\', '/'));
    if (found) file.resources.set(reference, await readInput(found));
  }
}
