import { defineStore } from '../../core/define-store';

/** The descriptions from one file of the user's. */
export interface DescriptionSource {
  name: string;
  descriptions: Map<string, string>;
}

/** A later source wins. */
export const useSources = defineStore<{ sources: DescriptionSource[] }>({ sources: [] });

/** The user's description of a class, type or set, or of one of its members. */
export function useDescription(name: string | undefined, member?: string): string | undefined {
  const key = member === undefined ? name : `${name}.${member}`;
  return useSources(({ sources }) =>
    name && key ? sources.findLast(({ descriptions }) => descriptions.has(key))?.descriptions.get(key) : undefined,
  );
}
