const SLICE_BYTES = 2 ** 23;

/** Calls `take` with each chunk, and cancels the stream if that throws. */
export async function readChunks(
  stream: ReadableStream<Uint8Array> | null,
  take: (chunk: Uint8Array) => void,
): Promise<void> {
  if (!stream) return;
  const reader = stream.getReader();
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) take(chunk.value);
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

/** The same for a local file. Read as a stream into a reused buffer, it stalled now and then in Chromium. */
export async function readSlices(blob: Blob, take: (chunk: Uint8Array) => void): Promise<void> {
  // A folder may have no size, and shows only by failing to be read.
  if (blob.size <= SLICE_BYTES) return take(new Uint8Array(await blob.arrayBuffer()));
  for (let at = 0; at < blob.size; at += SLICE_BYTES)
    take(new Uint8Array(await blob.slice(at, at + SLICE_BYTES).arrayBuffer()));
}
