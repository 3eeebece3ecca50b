import { existsSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';
import { Worker } from 'node:worker_threads';
import { poolSize, THIS_THREAD, type MeshWorker, type MeshWorkers } from './mesh-workers';
import { RemoteWorker, type WorkerMessage } from './remote-worker';

/** An entry of the Node build, beside every other chunk. */
const SCRIPT = 'mesh-worker.js';
const HEAP_LIMIT_MEGABYTES = 3072;

export function startNodeWorker(script: URL, heapLimit = HEAP_LIMIT_MEGABYTES): MeshWorker {
  // web-ifc prints to standard output, which belongs to the command's JSON.
  const worker = new Worker(script, {
    stdout: true,
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: heapLimit },
  });
  const remote = new RemoteWorker(worker);
  worker.stdout.resume();
  worker.on('message', (message: WorkerMessage) => remote.onMessage(message));
  worker.on('error', (error) => remote.onDeath(error));
  worker.on('exit', () => remote.onDeath('it ended unexpectedly'));
  return remote;
}

/** Worker threads; this thread when run from the source, where the worker's script is not built. */
export function nodeWorkers(fileSize = Infinity): MeshWorkers {
  const script = new URL(SCRIPT, import.meta.url);
  if (!existsSync(script)) return THIS_THREAD;
  return {
    size: poolSize(availableParallelism(), totalmem() / 2 ** 30, fileSize),
    start: () => startNodeWorker(script),
  };
}
