import { messageOf } from '../../base/errors';
import type { CollisionJob, Collisions } from '../collision/collide-all';
import type { Slice, SliceResult } from '../slices/job';
import { WorkerStartError, type MeshWorker } from './mesh-workers';

/** A worker says `ready` once its script has run, and then answers each job in turn, saying `progress` meanwhile. */
export type WorkerMessage = 'ready' | 'progress' | Answer | { error: string };
export type WorkerJob = Slice | CollisionJob;
type Answer = SliceResult | Collisions;

interface Port {
  postMessage(job: WorkerJob, transfer: ArrayBuffer[]): void;
  terminate(): unknown;
}

/** Our end of a browser's or Node's worker. Its owner passes on the worker's events. */
export class RemoteWorker implements MeshWorker {
  private isReady = false;
  private death?: Error;
  private readonly open: { resolve(answer: Answer): void; reject(error: Error): void; onProgress?(): void }[] = [];

  constructor(private readonly port: Port) {}

  get isDead(): boolean {
    return this.death !== undefined;
  }

  mesh(slice: Slice, onProgress?: () => void): Promise<SliceResult> {
    return this.send(slice, [slice.bytes.buffer, slice.rows.buffer], onProgress) as Promise<SliceResult>;
  }

  collide(job: CollisionJob): Promise<Collisions> {
    return this.send(job, []) as Promise<Collisions>;
  }

  private send(job: WorkerJob, transfer: ArrayBuffer[], onProgress?: () => void): Promise<Answer> {
    return new Promise((resolve, reject) => {
      if (this.death) return reject(this.death);
      this.open.push({ resolve, reject, onProgress });
      this.port.postMessage(job, transfer);
    });
  }

  stop(): void {
    this.onDeath('it was stopped');
  }

  onMessage(message: WorkerMessage): void {
    if (message === 'ready') this.isReady = true;
    else if (message === 'progress') this.open[0]?.onProgress?.();
    else if ('error' in message) this.onDeath(message.error);
    else this.open.shift()?.resolve(message);
  }

  onDeath(cause: unknown): void {
    if (this.death) return;
    this.death = new (this.isReady ? Error : WorkerStartError)(messageOf(cause));
    this.port.terminate();
    for (const { reject } of this.open.splice(0)) reject(this.death);
  }
}
