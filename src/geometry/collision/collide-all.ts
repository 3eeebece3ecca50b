import { Task, type Pace } from '../../base/progress';
import type { MeshWorkers } from '../pool/mesh-workers';
import type { DrawnBody } from '../sameness/drawn-body';
import { collide, type Collision, type CollisionLimits } from './collide';

export type BodyPair = readonly [DrawnBody, DrawnBody];

/** Some pairs for a worker. Posting it copies each body and each shape once, however many pairs share it. */
export interface CollisionJob {
  pairs: readonly BodyPair[];
  limits: CollisionLimits;
}

/** One for each pair of a job. */
export type Collisions = (Collision | undefined)[];

const PAIRS_IN_JOB = 256;
/** With fewer jobs for it than this, a worker takes longer to start than it saves. */
const LEAST_JOBS_FOR_WORKER = 8;
/** A worker has its next job at hand while this thread is busy. */
const JOBS_AHEAD = 2;

export const runCollisionJob = ({ pairs, limits }: CollisionJob): Collisions =>
  pairs.map(([a, b]) => collide(a, b, limits));

/**
 * Tests all pairs, on the pool and in this thread, and hands on the results as they come, with the position of their
 * first pair. Pairs that are near each other in the list should be near in space, so that a job holds few bodies.
 */
export async function collideAll(
  { pairs, limits }: CollisionJob,
  workers: MeshWorkers | undefined,
  take: (start: number, collisions: Collisions) => void,
  pace?: Pace,
): Promise<void> {
  const jobCount = Math.ceil(pairs.length / PAIRS_IN_JOB);
  const waiting = Array.from({ length: jobCount }, (_, job) => (jobCount - 1 - job) * PAIRS_IN_JOB);
  const pairsFrom = (start: number): BodyPair[] => pairs.slice(start, start + PAIRS_IN_JOB);
  let done = 0;
  function finish(start: number, collisions: Collisions): void {
    take(start, collisions);
    pace?.report?.((done += collisions.length), pairs.length, 'Testing pairs');
  }

  async function workHere(): Promise<void> {
    for (let start = waiting.pop(); start !== undefined; start = waiting.pop()) {
      const collisions: Collisions = [];
      for (const [a, b] of pairsFrom(start)) {
        collisions.push(collide(a, b, limits));
        await pacer.pause();
      }
      finish(start, collisions);
    }
  }

  /** The job of a worker that dies is done here, so no pair is missed. */
  async function workThere(run: (job: CollisionJob) => Promise<Collisions>): Promise<void> {
    for (let start = waiting.pop(); start !== undefined; start = waiting.pop()) {
      const collisions = await run({ pairs: pairsFrom(start), limits }).catch(() => undefined);
      if (!collisions) return void waiting.push(start);
      finish(start, collisions);
    }
  }

  // The workers' answers come in only when this thread pauses.
  const pacer = pace ?? new Task();
  const size = Math.min(workers?.size ?? 0, Math.floor(jobCount / LEAST_JOBS_FOR_WORKER));
  const pool = Array.from({ length: size }, () => workers!.start());
  const stopPool = (): void => pool.forEach((worker) => worker.stop());
  pace?.signal?.addEventListener('abort', stopPool);
  try {
    const lanes = pool.flatMap((worker) =>
      Array.from({ length: JOBS_AHEAD }, () => worker.collide?.bind(worker) ?? []).flat(),
    );
    await Promise.all([...lanes.map(workThere), workHere()]);
    await workHere();
  } finally {
    pace?.signal?.removeEventListener('abort', stopPool);
    stopPool();
  }
}
