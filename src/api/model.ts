import type { MeshBatch } from '../geometry/mesh-batch';
import type { MeshWorkers } from '../geometry/pool/mesh-workers';
import type { StepFile } from '../step/step-file';

/** What every operation works on: a file, and the front end's way to its meshes. */
export interface OpenModel {
  readonly file: StepFile;
  /** The file's name, for reports and for results that span models. */
  readonly name?: string;
  /** The number by which results name this model. By default, its position among those given. */
  readonly number?: number;
  /** The only elements that an operation may take, such as those that the page shows. By default, all. */
  readonly ids?: Iterable<number>;
  /** Streams the meshes of these elements, or of all. */
  meshes(elements?: readonly number[], signal?: AbortSignal): AsyncIterable<MeshBatch>;
  /** `meshes` gives all elements whichever are asked for, as a cache does. */
  readonly meshesAll?: boolean;
  /** The pool for other work on meshes. Without one, it is done in this thread. */
  readonly workers?: MeshWorkers;
}

/** A model whose elements are meshed when they are asked for: by `workers`, or else in this thread. */
export function meshedOnDemand(file: StepFile, name?: string, workers?: MeshWorkers): OpenModel {
  return {
    file,
    name,
    workers,
    async *meshes(elements, signal) {
      const { meshModel } = await import('../geometry/mesh-model');
      yield* meshModel(file, { elements, signal, workers });
    },
  };
}
