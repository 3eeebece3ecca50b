import { ArrivingBytes } from '../../base/arriving-bytes';
import { Task } from '../../base/progress';
import { meshModelPacked } from '../../geometry/mesh-model';
import { spareWorkers } from '../../geometry/pool/browser-workers';
import { buildOutline } from '../../model/outline';
import { openArriving } from '../../step/open-arriving';

const stopping = new AbortController();
let hasStarted = false;

async function openMadeUpModels(signal: AbortSignal): Promise<void> {
  const { warmUpModel } = await import('./warm-up-model');
  for (const schema of ['IFC2X3', 'IFC4'] as const) {
    signal.throwIfAborted();
    const task = new Task(signal);
    const [{ file }] = await openArriving(new ArrivingBytes(async (bytes) => bytes.add(warmUpModel(schema))), {}, task);
    buildOutline(file);
    for (const workers of spareWorkers()) {
      const batches = meshModelPacked(file, { signal, workers });
      while (!(await batches.next()).done) await task.pause();
    }
  }
  // The page asks it about every model that opens.
  await import('../services/inspector');
}

/**
 * Has the code of a load compiled, here and in the meshing workers, while there is nothing else to do. On a small model,
 * compiling is the largest cost. It runs once, and a failure only shows when the same code is really needed.
 */
export function warmUpWorkers(): void {
  if (!hasStarted) openMadeUpModels(stopping.signal).catch(() => undefined);
  hasStarted = true;
}

/** Real work has come. */
export function stopWarmingUp(): void {
  stopping.abort();
}
