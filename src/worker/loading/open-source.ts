import { cancelled, type Pace } from '../../base/progress';
import type { OutlineData } from '../../model/outline';
import type { OpenedFile } from '../../step/open-file';
import { cachedOutline } from '../cache/through-cache';
import { filesByModel, newModelNumber, previewedModels, undrawnPreviews } from '../models';
import { loadSource } from './load-source';
import type { Preview } from './preview';
import { stopWarmingUp, warmUpWorkers } from './warm-up';

const SLOW_DOWNLOAD_MS = 1000;

export interface OpenedModel {
  model: number;
  /** Inside its zip. */
  path?: string;
  schema: string;
  encoding: string;
  byteLength: number;
  outline: OutlineData;
}

function describe(model: number, { path, file }: OpenedFile): OpenedModel {
  const { header, schema, encoding, bytes } = file;
  const outline = cachedOutline(file);
  return { model, path, schema: header.schema || schema.name, encoding, byteLength: bytes.length, outline };
}

/** The same pace, which `cancel` stops too. */
function cancellable(pace: Pace): Pace & { cancel(): void } {
  const controller = new AbortController();
  const { signal } = controller;
  const cancel = (): void => controller.abort(cancelled());
  pace.signal?.addEventListener('abort', cancel);
  return { signal, cancel, report: pace.report, pause: () => pace.pause().then(() => signal.throwIfAborted()) };
}

/**
 * Opens the models of a file and numbers them. `show` is given a packed model before its IFC is there. That number is
 * among the results only if the IFC is the one that was packed.
 */
export async function openSource(
  source: Blob | string,
  outerPace: Pace,
  show?: (preview: OpenedModel) => unknown,
): Promise<OpenedModel[]> {
  const pace = cancellable(outerPace);
  const previewed = newModelNumber();
  let preview: Preview | undefined;
  let shown: unknown;
  let end: (value?: unknown) => void = () => undefined;

  function onPreview(found: Preview): void {
    preview = found;
    undrawnPreviews.set(previewed, found);
    if (!show || !found.tree?.outline.shaped.includes(1)) return;
    previewedModels.set(previewed, { preview, ended: new Promise((resolve) => (end = resolve)), cancel: pace.cancel });
    const { path, schema, size: byteLength } = found.source;
    shown = show({ model: previewed, path, schema, encoding: found.encoding, byteLength, outline: found.tree.outline });
  }

  // A download leaves the processor idle. Reading from disk does not, and a packed model needs no meshing.
  const warming = setTimeout(() => typeof source === 'string' && !preview && warmUpWorkers(), SLOW_DOWNLOAD_MS);
  try {
    const files = await loadSource(source, pace, onPreview);
    stopWarmingUp();
    const isAsPacked = files.length === 1 && preview?.isOf(files[0]);
    const opened = files.map((file) => describe(isAsPacked ? previewed : newModelNumber(), file));
    await shown;
    await pace.pause();
    opened.forEach(({ model }, position) => filesByModel.set(model, files[position].file));
    return opened;
  } finally {
    clearTimeout(warming);
    previewedModels.delete(previewed);
    if (!filesByModel.has(previewed)) undrawnPreviews.delete(previewed);
    end();
    // So that the page never hears of a preview after the failure.
    await shown;
  }
}
