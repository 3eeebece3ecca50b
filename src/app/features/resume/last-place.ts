import { defineStore } from '../../core/define-store';
import { isRecord, stored } from '../../core/storage';

/** A hosted model by its link, or a local one by the key of its copy. */
export type ModelOrigin = { name: string; url: string } | { name: string; key: string };

/** Where the person is in this tab. */
export interface LastPlace {
  models: ModelOrigin[];
  /** The view, as in a link. */
  fragment: string;
}

function isOrigin(value: unknown): value is ModelOrigin {
  return isRecord(value) && typeof value.name === 'string' && typeof (value.url ?? value.key) === 'string';
}

function parse(value: unknown): LastPlace | undefined {
  if (!isRecord(value) || typeof value.fragment !== 'string' || !Array.isArray(value.models)) return undefined;
  const { models, fragment } = value;
  return models.length > 0 && models.every(isOrigin) ? { models, fragment } : undefined;
}

export const lastPlace = stored('last-place', 1, parse, 'sessionStorage');

/** The place from before the reload, for as long as it is on offer. */
export const useOffer = defineStore<{ place?: LastPlace }>({});

export const fileKeysOf = (place?: LastPlace): string[] =>
  place?.models.flatMap((model) => ('key' in model ? [model.key] : [])) ?? [];
