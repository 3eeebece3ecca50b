import { LintelError } from '../base/errors';
import type { StepFile } from '../step/step-file';
import type { Preview } from './loading/preview';

/** A packed model that is on show while its IFC is still coming. */
interface PreviewedModel {
  preview: Preview;
  /** Resolves when the IFC is there, or will not come. */
  ended: Promise<unknown>;
  cancel(): void;
}

/** Whatever asked for the file is to be tried again after `ended`. */
export class NotYetOpen extends Error {
  constructor(readonly ended: Promise<unknown>) {
    super('The model is still being read.');
  }
}

/** The open files by model number. A number is never used twice. */
export const filesByModel = new Map<number, StepFile>();
export const previewedModels = new Map<number, PreviewedModel>();
/** The packed models whose meshes the page has yet to ask for. */
export const undrawnPreviews = new Map<number, Preview>();
let lastModel = 0;

export const newModelNumber = (): number => ++lastModel;

export function fileOf(model: number): StepFile {
  const file = filesByModel.get(model);
  if (file) return file;
  const previewed = previewedModels.get(model);
  throw previewed ? new NotYetOpen(previewed.ended) : new LintelError('model-closed', 'The model has been closed.');
}

/** Runs the work, and again each time that it asked for a file which has come since. */
export async function onceOpen<Result>(work: () => Result, signal?: AbortSignal): Promise<Awaited<Result>> {
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof NotYetOpen)) throw error;
      signal?.throwIfAborted();
      await Promise.race([error.ended, new Promise((resolve) => signal?.addEventListener('abort', resolve))]);
      signal?.throwIfAborted();
    }
  }
}
