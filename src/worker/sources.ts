import { selectElements } from '../api/elements';
import type { OpenModel } from '../api/model';
import type { Pace } from '../base/progress';
import { unpackBatch } from '../geometry/pack-batch';
import type { TableSource } from '../query/table/table';
import { cachedMeshes } from './cache/through-cache';
import { fileOf } from './models';

/** What the page means of one model: these ids, or else all its elements. */
export interface Scope {
  model: number;
  name: string;
  ids?: Iterable<number>;
}

/** A model for the operations. The worker keeps no meshes, so they come from the device's cache or are made again. */
export function modelOf(number: number): OpenModel {
  const file = fileOf(number);
  return {
    file,
    number,
    meshesAll: true,
    async *meshes(_, signal) {
      for await (const packed of cachedMeshes(file, { signal })) yield unpackBatch(packed);
    },
  };
}

export function scopedModel({ model, name, ids }: Scope): OpenModel {
  return { ...modelOf(model), name, ids };
}

/** The sources for reading these keys. */
export async function sourcesOf(scopes: Scope[], keys: string[], pace: Pace): Promise<TableSource[]> {
  const { sourcesFor } = await import('../api/table');
  return (await sourcesFor(selectElements(scopes.map(scopedModel)).matches, keys, pace)).sources;
}
