import { proxy } from 'comlink';
import { unpackBatch, type PackedBatch } from '../../../geometry/pack-batch';
import { LintelError, messageOf, type Warning } from '../../../base/errors';
import { service } from '../../../worker/client';
import { isCancelled, Task, type Progress } from '../../../base/progress';
import { TaskRequest } from '../../../worker/task';
import { addWarnings, modelById, updateModel, useApp } from '../../core/store';
import type { Load } from '../../core/loads';
import { whenViewer } from '../viewport';
import { markFirstFrame, untilPresented } from './first-frame';
import { syncViewer } from './sync-viewer';
import { showTextures } from './textures';

export const meshes = service('meshes');

const isClosed = (error: unknown): boolean => error instanceof LintelError && error.code === 'model-closed';

/** Of a packed model, the download is what a person waits for. */
function report(load: Load, model: number, { done, total }: Progress): void {
  if (!modelById(model)?.isPreview) load.report({ done, total, label: 'Building shapes' });
}

/** Streams one model's shapes to the viewer, and gives the textures that they use. */
async function feed(model: number, load: Load, federated: Promise<void>): Promise<Set<number>> {
  const textures = new Set<number>();
  const warnings: Warning[] = [];
  let hasShapes = false;
  const stop = new AbortController();
  const stopWatching = useApp.subscribe(() => modelById(model) || stop.abort());

  const task = new Task();
  let turn: Promise<unknown> = federated;

  /** In turn, and with pauses: batches that have queued up would make one long task. */
  function receive(packed: PackedBatch): Promise<unknown> {
    return (turn = turn.then(task.pause).then(() => add(packed)));
  }

  async function add(packed: PackedBatch): Promise<void> {
    const viewer = await whenViewer();
    const batch = unpackBatch(packed);
    for (const warning of batch.warnings) warnings.push(warning);
    for (const { texture } of batch.parts) if (texture !== undefined) textures.add(texture);
    if (viewer) syncViewer(viewer);
    viewer?.addBatch(model, batch);
    report(load, model, batch);
    if (!viewer || batch.parts.length === 0 || hasShapes) return;
    hasShapes = true;
    load.mark('first-geometry');
    markFirstFrame(viewer, model, load);
    // A packed model's chunks come all at once, and a frame waits for all that it has been handed.
    if (modelById(model)?.isPreview && batch.done < batch.total) await untilPresented(viewer);
  }

  try {
    await meshes.mesh(model, proxy(receive), new TaskRequest(stop.signal));
  } catch (error) {
    if (!modelById(model) || isCancelled(error) || isClosed(error)) return textures;
    warnings.push({ code: 'no-geometry', message: `Not all shapes could be built: ${messageOf(error)}` });
    throw error;
  } finally {
    stopWatching();
    addWarnings(model, warnings);
    updateModel(model, { meshing: false });
  }
  return textures;
}

/** Draws the models of one load, piece by piece, once they are in place. Closing one stops its work. */
export async function drawModels(models: number[], load: Load, federated: Promise<void>): Promise<void> {
  load.restartDrawing();
  report(load, models[0], { done: 0, total: 1 });
  const fed: PromiseSettledResult<Set<number>>[] = [];
  // One after another: each has a pool as large as the device allows.
  for (const model of models) fed.push(...(await Promise.allSettled([feed(model, load, federated)])));
  if (!models.some(modelById)) return;
  load.mark('first-geometry');
  load.mark('meshed');
  const viewer = await whenViewer();
  await Promise.all(
    fed.map(async (result, position) => {
      const drawn = viewer?.finishModel(models[position]);
      if (result.status === 'rejected') throw result.reason;
      await Promise.all([drawn, viewer && showTextures(models[position], result.value)]);
    }),
  );
  await viewer?.drawn();
  if (!models.some(modelById)) return;
  load.mark('first-frame');
  load.mark('ready');
}
