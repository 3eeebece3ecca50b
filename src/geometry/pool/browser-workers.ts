import { poolSize, type MeshWorker, type MeshWorkers } from './mesh-workers';
import { RemoteWorker, type WorkerMessage } from './remote-worker';

/** Only Chromium tells the device's memory. */
const USUAL_GIGABYTES = 4;

/** Each holds some memory while it waits. */
const MOST_SPARES = 4;

/** Started ahead, for the next pool. */
const spares: RemoteWorker[] = [];

function startAnew(): RemoteWorker {
  const worker = new Worker(new URL('./mesh-worker.ts', import.meta.url), { type: 'module', name: 'mesh' });
  const remote = new RemoteWorker(worker);
  worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => remote.onMessage(data);
  worker.onmessageerror = () => remote.onDeath('its answer was too large to receive');
  worker.onerror = (event) => {
    event.preventDefault();
    remote.onDeath(event.message ?? 'its script could not be loaded');
  };
  return remote;
}

/** Starts the next pool's first worker, so that its script loads while the file is read. */
export function startSpareWorker(): void {
  spares[0] ??= startAnew();
}

function start(): MeshWorker {
  const spare = spares.shift();
  return spare && !spare.isDead ? spare : startAnew();
}

/** Starts more workers ahead, and gives a pool of each that leaves it running. */
export function spareWorkers(): MeshWorkers[] {
  while (spares.length < Math.min(MOST_SPARES, browserWorkers().size)) spares.push(startAnew());
  return spares.map((spare) => ({ size: 1, start: () => ({ mesh: spare.mesh.bind(spare), stop: () => undefined }) }));
}

export function browserWorkers(fileSize = Infinity): MeshWorkers {
  const { hardwareConcurrency, deviceMemory = USUAL_GIGABYTES } = navigator as Navigator & { deviceMemory?: number };
  return { size: poolSize(hardwareConcurrency, deviceMemory, fileSize), start };
}
