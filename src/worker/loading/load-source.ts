import type { ArrivingBytes } from '../../base/arriving-bytes';
import { LintelError } from '../../base/errors';
import type { Pace } from '../../base/progress';
import { hasSignature, LOCAL_HEADER_BYTES, SIGNATURES } from '../../base/zip/zip-format';
import { openArriving } from '../../step/open-arriving';
import type { OpenedFile } from '../../step/open-file';
import { hasCachedSize } from '../cache/cached-model';
import { cachedScan } from '../cache/through-cache';
import { streamAddress, streamBlob, type ReadOptions } from '../read-source';
import type { Preview } from './preview';
import { mayBePacked, RangedDownload } from './ranged-download';

/** Hears of the front of a packed model, which may yet prove not to be of the IFC behind it. */
export type PreviewListener = (preview: Preview) => void;

const loadPreviewCode = (): Promise<typeof import('./preview')> => import('./preview');

async function openWithPreview(file: ArrivingBytes, pace: Pace, onPreview?: PreviewListener): Promise<OpenedFile[]> {
  const isZip = hasSignature(await file.atLeast(LOCAL_HEADER_BYTES), 0, SIGNATURES.localHeader);
  const preview = onPreview && isZip && (await (await loadPreviewCode()).Preview.open(file.range));
  if (preview) {
    onPreview(preview);
    // The picture comes first, so the IFC is not unpacked until then.
    await preview.decode(() => pace.pause());
  }
  return openArriving(file, { knownScan: cachedScan, expectsKnownScan: hasCachedSize }, pace);
}

/** Gives nothing if the ranges did not make a sound file, as when that was replaced on the host meanwhile. */
async function openByRanges(
  address: string,
  options: ReadOptions,
  pace: Pace,
  onPreview: PreviewListener,
): Promise<OpenedFile[] | undefined> {
  const code = loadPreviewCode();
  code.catch(() => undefined);
  const download = new RangedDownload(address, async (start) => (await code).findMeshesEnd(start), options);
  try {
    const opened = await openWithPreview(download.file, pace, onPreview);
    const isDamaged = opened[0].file.warnings.some(({ code }) => code === 'skipped-entry');
    return download.usedRanges && isDamaged ? undefined : opened;
  } catch (error) {
    pace.signal?.throwIfAborted();
    if (!download.usedRanges || (error instanceof LintelError && error.code === 'too-large')) throw error;
    return undefined;
  }
}

/** Opens every model of a local file or an address, and works on the bytes as they arrive. */
export async function loadSource(source: Blob | string, pace: Pace, onPreview: PreviewListener): Promise<OpenedFile[]> {
  const label = typeof source === 'string' ? 'Downloading' : 'Reading';
  const options: ReadOptions = { signal: pace.signal, onProgress: (done, total) => pace.report?.(done, total, label) };
  if (typeof source !== 'string') return openWithPreview(streamBlob(source, options), pace, onPreview);
  if (!mayBePacked(source)) return openWithPreview(streamAddress(source, options), pace, onPreview);
  const opened = await openByRanges(source, options, pace, onPreview);
  return opened ?? openWithPreview(streamAddress(source, { ...options, cache: 'reload' }), pace);
}
