import type { ModelSource, OpenModelOptions } from '../api/open';
import { openInNode } from '../api/open.node';
import { libraryModel, type Model } from './model';

export * from './common';

/** Opens a model. Of a zip with several, it opens the first and warns. */
export async function openModel(source: ModelSource, options?: OpenModelOptions): Promise<Model> {
  return libraryModel(await openInNode(source, options));
}
