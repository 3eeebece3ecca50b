/** The page of a published folder has a `meta` element of this name, whose content is the address of its list. */
export const PUBLISHED_META = 'lintel-models';

/** The list is a file of its own, since the page is kept for use offline and the models may be published anew. */
export interface PublishedList {
  version: 1;
  /** Addresses, from the page's. */
  models: string[];
}

/** The addresses in a list that comes from outside. */
export function publishedModels(list: unknown): string[] {
  const { models } = Object(list) as { models?: unknown };
  return Array.isArray(models) ? models.filter((model) => typeof model === 'string') : [];
}
