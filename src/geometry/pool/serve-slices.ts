import { messageOf } from '../../base/errors';
import { reportProgressTo } from '../progress';
import type { Slice } from '../slices/job';
import { meshSlice } from '../slices/mesh-slice';
import type { WorkerMessage } from './remote-worker';

/** The worker's end. Returns the function that takes each slice. */
export function serveSlices(
  post: (message: WorkerMessage, transfer: ArrayBuffer[]) => void,
  kernelUrl?: string,
): (slice: Slice) => void {
  let turn = Promise.resolve();
  reportProgressTo(() => post('progress', []));
  post('ready', []);
  return (slice) => {
    turn = turn
      .then(() => meshSlice(slice, kernelUrl))
      .then((result) => post(result, [result.shapes, ...(result.buffers ?? [])]))
      .catch((error) => post({ error: messageOf(error) }, []));
  };
}
