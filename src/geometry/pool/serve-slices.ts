import { messageOf } from '../../base/errors';
import { reportProgressTo } from '../progress';
import { meshSlice } from '../slices/mesh-slice';
import type { WorkerJob, WorkerMessage } from './remote-worker';

/** The worker's end. Returns the function that takes each slice, or each job of a clash test. */
export function serveSlices(
  post: (message: WorkerMessage, transfer: ArrayBuffer[]) => void,
  kernelUrl?: string,
): (job: WorkerJob) => void {
  let turn = Promise.resolve();
  reportProgressTo(() => post('progress', []));
  post('ready', []);
  async function answer(job: WorkerJob): Promise<void> {
    if ('pairs' in job) return post((await import('../collision/collide-all')).runCollisionJob(job), []);
    const result = await meshSlice(job, kernelUrl);
    post(result, [result.shapes, ...(result.buffers ?? [])]);
  }
  return (job) => {
    turn = turn.then(() => answer(job)).catch((error) => post({ error: messageOf(error) }, []));
  };
}
