import { useMemo } from 'react';
import { fullNameOf, type Exchange } from '../../../check/views/model-view';
import { defineStore } from '../../core/define-store';

/** The descriptions from one file of the user's. */
export interface DescriptionSource {
  name: string;
  descriptions: Map<string, string>;
  /** Those of its model views. A source that an earlier release stored has none. */
  exchanges?: Exchange[];
}

/** A later source wins. */
export const useSources = defineStore<{ sources: DescriptionSource[] }>({ sources: [] });

function exchangesIn(sources: DescriptionSource[]): Exchange[] {
  const all = sources.flatMap(({ exchanges = [] }) => exchanges);
  return [...new Map(all.map((exchange) => [fullNameOf(exchange), exchange])).values()];
}

export function useExchanges(): Exchange[] {
  const sources = useSources((state) => state.sources);
  return useMemo(() => exchangesIn(sources), [sources]);
}

export function exchangeNamed(fullName: string | undefined): Exchange | undefined {
  return exchangesIn(useSources.getState().sources).find((exchange) => fullNameOf(exchange) === fullName);
}

/** The user's description of a class, type or set, or of one of its members. */
export function useDescription(name: string | undefined, member?: string): string | undefined {
  const key = member === undefined ? name : `${name}.${member}`;
  return useSources(({ sources }) =>
    name && key ? sources.findLast(({ descriptions }) => descriptions.has(key))?.descriptions.get(key) : undefined,
  );
}
