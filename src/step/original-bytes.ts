import type { StepFile } from './step-file';

/** By the bytes that are read in their place, so that reading those again in another encoding keeps the link. */
const originals = new WeakMap<Uint8Array, Uint8Array>();

/** Notes what a file was before it was converted from ifcXML or UTF-16, or its wrapped lines were joined. */
export function noteOriginal(file: StepFile, original: Uint8Array): void {
  if (original !== file.bytes) originals.set(file.bytes, original);
}

/** The model as it came, out of any archive. */
export function originalBytes({ bytes }: StepFile): Uint8Array {
  return originals.get(bytes) ?? bytes;
}
