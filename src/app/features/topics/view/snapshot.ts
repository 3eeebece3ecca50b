import type { Viewer } from '../../../../viewer/viewer';
import { hover } from '../../../core/selection';

/** Pixels. BCF asks for no larger pictures. */
const LONGEST_SIDE = 1500;

export async function takeSnapshot(viewer: Viewer): Promise<Blob> {
  hover(null);
  const png = await viewer.screenshot();
  const factor = LONGEST_SIDE / Math.max(viewer.canvas.width, viewer.canvas.height);
  if (factor >= 1) return png;
  const picture = await createImageBitmap(png);
  const smaller = new OffscreenCanvas(Math.round(picture.width * factor), Math.round(picture.height * factor));
  const context = Object.assign(smaller.getContext('2d')!, { imageSmoothingQuality: 'high' });
  context.drawImage(picture, 0, 0, smaller.width, smaller.height);
  return smaller.convertToBlob();
}
