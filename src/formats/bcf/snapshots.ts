import { readImageHeader, type ImageHeader } from '../../geometry/textures/image-header';

/** A photo's size comes after its camera data and its preview. */
const HEADER_BYTES = 2 ** 18;

/** Its kind and size, told by its content. Gives `undefined` for what is no picture. */
export async function snapshotHeader(snapshot: Blob | undefined): Promise<ImageHeader | undefined> {
  return snapshot && readImageHeader(new Uint8Array(await snapshot.slice(0, HEADER_BYTES).arrayBuffer()));
}
