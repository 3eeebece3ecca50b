const CHUNK_BYTES = 2 ** 21;

/** Reads into one buffer again and again where the browser can, since fresh memory is slow to touch. */
function readerOf(
  stream: ReadableStream<Uint8Array>,
): Pick<ReadableStreamDefaultReader<Uint8Array>, 'read' | 'cancel'> {
  try {
    const reader = stream.getReader({ mode: 'byob' });
    let buffer = new ArrayBuffer(CHUNK_BYTES);
    return {
      cancel: () => reader.cancel(),
      async read() {
        const { done, value } = await reader.read(new Uint8Array(buffer));
        if (done) return { done, value: undefined };
        ({ buffer } = value);
        return { done, value };
      },
    };
  } catch {
    return stream.getReader();
  }
}

/** Calls `take` with each chunk, which it must not keep, and cancels the stream if that throws. */
export async function readChunks(
  stream: ReadableStream<Uint8Array> | null,
  take: (chunk: Uint8Array) => void,
): Promise<void> {
  if (!stream) return;
  const reader = readerOf(stream);
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) take(chunk.value);
  } finally {
    reader.cancel().catch(() => undefined);
  }
}
