/** The browser copies what it hashes, so a large file is hashed in pieces. */
const HASHED_BYTES = 2 ** 23;

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

export async function hashOf(bytes: Uint8Array): Promise<string> {
  const digest = (data: Uint8Array | ArrayBuffer): Promise<ArrayBuffer> =>
    crypto.subtle.digest('SHA-256', data as BufferSource);
  const pieces: ArrayBuffer[] = [];
  for (let at = 0; at < bytes.length; at += HASHED_BYTES)
    pieces.push(await digest(bytes.subarray(at, at + HASHED_BYTES)));
  const whole = await digest(await new Blob(pieces).arrayBuffer());
  return Array.from(new Uint8Array(whole), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
