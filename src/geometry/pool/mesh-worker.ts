import { KERNEL_URL } from '../../../wasm/kernel-url';
import type { WorkerJob } from './remote-worker';
import { serveSlices } from './serve-slices';

const take = serveSlices((message, transfer) => self.postMessage(message, { transfer }), KERNEL_URL);
self.onmessage = ({ data }: MessageEvent<WorkerJob>) => take(data);
