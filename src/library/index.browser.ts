import { open, type ModelSource, type OpenModelOptions } from '../api/open';
import { threadWorkers } from '../geometry/pool/mesh-workers';
import { libraryModel, type Model } from './model';

export * from './common';

/** All work is done in the calling thread: a worker script of ours would not survive the caller's bundler. */
export async function openModel(source: ModelSource, options: OpenModelOptions = {}): Promise<Model> {
  // Bundlers copy a file that is named in just this way. The build puts it beside this script.
  const kernel = new URL(/* @vite-ignore */ './web-ifc.wasm', import.meta.url);
  return libraryModel(await open(source, options, () => threadWorkers(kernel.href)));
}
