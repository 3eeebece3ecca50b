import { useCallback, useEffect, useRef, type ReactElement } from 'react';
import type { TextureImage } from '../../../geometry/textures/describe-texture';
import { useApp } from '../../core/store';
import { useAnswer } from '../../core/use-async';
import { inspector } from './navigation';

const SIDE = 256;

async function bitmapOf(image: TextureImage): Promise<ImageBitmap | undefined> {
  if (image.kind === 'url') return undefined;
  if (image.kind === 'encoded')
    return createImageBitmap(new Blob([image.bytes as BufferSource], { type: image.mediaType }));
  return createImageBitmap(new ImageData(new Uint8ClampedArray(image.rgba), image.width, image.height), {
    imageOrientation: 'flipY',
  });
}

export function TexturePreview({ model, id }: { model: number; id: number }): ReactElement {
  // An image that comes later, by a drop or by consent, ends its warning.
  const isMissing = useApp(({ models }) =>
    models.some((each) => each.id === model && each.warnings.some((warning) => warning.id === id)),
  );
  const ask = useCallback(
    async () => (isMissing ? undefined : bitmapOf(await inspector.textureImage(model, id))),
    [model, id, isMissing],
  );
  const { value: bitmap, loading } = useAnswer(ask);
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (!bitmap || !canvas.current) return;
    const scale = Math.min(1, SIDE / Math.max(bitmap.width, bitmap.height));
    const [width, height] = [bitmap.width, bitmap.height].map((side) => Math.ceil(side * scale));
    Object.assign(canvas.current, { width, height }).getContext('2d')?.drawImage(bitmap, 0, 0, width, height);
  }, [bitmap]);
  if (!bitmap) return <span className="muted">{loading ? '' : 'Not loaded'}</span>;
  return <canvas ref={canvas} className="inspector-texture" role="img" aria-label={`Texture #${id}`} />;
}
