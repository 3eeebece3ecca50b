import { LintelError, messageOf } from '../errors';
import { ByteSink } from './byte-sink';
import { damagedArchive, type UnpackBudget } from './unpack-budget';

/** Small, because a browser inflates each piece whole before the budget can stop it. */
const PIECE_BYTES = 2 ** 15;

export async function gunzip(bytes: Uint8Array, budget: UnpackBudget): Promise<Uint8Array> {
  let at = 0;
  const packed = new ReadableStream<BufferSource>({
    pull: (controller) =>
      at < bytes.length
        ? controller.enqueue(new Uint8Array(bytes.subarray(at, (at += PIECE_BYTES))))
        : controller.close(),
  });
  const sink = new ByteSink();
  const write = (chunk: Uint8Array): void => {
    budget.spend(chunk.length);
    sink.add(chunk);
  };
  try {
    await packed.pipeThrough(new DecompressionStream('gzip')).pipeTo(new WritableStream({ write }));
  } catch (error) {
    throw error instanceof LintelError ? error : damagedArchive('gzip', messageOf(error) || 'it cannot be inflated');
  }
  return sink.finish();
}
