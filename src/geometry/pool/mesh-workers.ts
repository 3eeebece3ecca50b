import type { CollisionJob, Collisions } from '../collision/collide-all';
import type { Slice, SliceResult } from '../slices/job';

export interface MeshWorker {
  /** Answers in the order of the calls. Rejects all that are open if the worker dies. */
  mesh(slice: Slice, onProgress?: () => void): Promise<SliceResult>;
  /** Only a worker in another thread has it. */
  collide?(job: CollisionJob): Promise<Collisions>;
  stop(): void;
}

/** Where slices are meshed. */
export interface MeshWorkers {
  size: number;
  start(): MeshWorker;
  /** How long a worker may go without progress before it counts as hung, in milliseconds. */
  timeLimit?: number;
}

/** No worker could be started, which is no fault of the model. */
export class WorkerStartError extends Error {}

/** In a browser, `kernelUrl` is the address of web-ifc's binary. */
export function threadWorkers(kernelUrl?: string): MeshWorkers {
  const mesh = async (slice: Slice): Promise<SliceResult> =>
    (await import('../slices/mesh-slice')).meshSlice(slice, kernelUrl);
  return { size: 1, start: () => ({ mesh, stop: () => undefined }) };
}

export const THIS_THREAD = threadWorkers();

const MAX_WORKERS = 8;
const FILE_BYTES_PER_WORKER = 2 ** 20;

/** One core is left to the thread that plans the slices. More workers than this would only wait for it. */
export function poolSize(cores: number, memoryGigabytes: number, fileSize: number): number {
  const useful = Math.ceil(fileSize / FILE_BYTES_PER_WORKER);
  return Math.max(1, Math.min(MAX_WORKERS, cores - 1, Math.floor(memoryGigabytes), useful));
}
