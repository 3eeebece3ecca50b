import type { Page } from '@playwright/test';
import { inNewBrowser } from './browser';
import type { ModelName } from './models';
import type { PeerName } from './peer-names';
import type { Sites } from './sites';

/** What every measure is given. */
export interface Bench {
  sites: Sites;
  models: ModelName[];
  peers: PeerName[];
  runs: number;
  /** For one run, in seconds. */
  timeLimit: number;
  /** A number gives a campus of so many offices. */
  pathOf(model: ModelName | number): string;
  /** The medians of `meshed` from disk on a cold start, of the models that have been opened so far. */
  meshedFromDisk: Map<ModelName, number>;
}

/** One line of the report. `holds` is unset where there is no target, or a figure that it needs is missing. */
export interface Finding {
  measure: string;
  result: string;
  target?: string;
  holds?: boolean;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median of each field. */
export function medians<T extends Record<keyof T, number>>(runs: T[]): T {
  const fields = Object.keys(runs[0]) as (keyof T)[];
  return Object.fromEntries(fields.map((field) => [field, median(runs.map((run) => run[field]))])) as T;
}

/** Does something in Lintel's page once for each run, each time in a new browser. */
export async function inLintel<T>(bench: Bench, run: (page: Page) => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  while (results.length < bench.runs) results.push(await inNewBrowser(bench.sites.lintel, bench.timeLimit, run));
  return results;
}

export const seconds = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(2)} s`;
export const millis = (milliseconds: number): string => `${milliseconds.toFixed(0)} ms`;
export const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(0)} MB`;

/** A finding whose target is that `ours` is at most `limit` times `base`. */
export function ratio(
  measure: string,
  [ours, base]: [number, number],
  limit: number,
  format: (value: number) => string,
): Finding {
  const result = `${(ours / base).toFixed(ours / base < 0.01 ? 3 : 2)} (${format(ours)} to ${format(base)})`;
  return { measure, result, target: `≤ ${limit}`, holds: Number.isNaN(ours / base) ? undefined : ours / base <= limit };
}
