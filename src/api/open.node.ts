import type { Pace } from '../base/progress';
import { nodeWorkers } from '../geometry/pool/workers.node';
import type { OpenModel } from './model';
import { open, type ModelSource, type OpenModelOptions } from './open';

/** Opens a model that is meshed in worker threads. */
export function openInNode(source: ModelSource, options: OpenModelOptions = {}, pace?: Pace): Promise<OpenModel> {
  return open(source, options, nodeWorkers, pace);
}
