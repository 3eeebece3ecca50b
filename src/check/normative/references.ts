import type { StepFile } from '../../step/step-file';
import { referencedIds } from '../../step/values';
import { HASH, NINE, QUOTE, SLASH, ZERO } from '../../step/lexical';

/** Adds the ids that a record refers to. It reads the bytes, as building the values takes several times as long. */
export function addReferences(file: StepFile, id: number, into: number[]): void {
  const { bytes, index, edits } = file;
  const row = edits.size > 0 && edits.has(id) ? -1 : index.rowOf(id);
  if (row < 0) return void referencedIds(file.valuesOf(id, false), into);
  const end = index.ends[row];
  let isInText = false;
  for (let at = index.starts[row] + 1; at < end; at++) {
    const byte = bytes[at];
    if (byte > SLASH) continue;
    if (byte === QUOTE) isInText = !isInText;
    else if (isInText) continue;
    else if (byte === SLASH) return void referencedIds(file.valuesOf(id, false), into);
    else if (byte === HASH) {
      let target = 0;
      while (bytes[at + 1] >= ZERO && bytes[at + 1] <= NINE) target = target * 10 + (bytes[++at] - ZERO);
      into.push(target);
    }
  }
  // An apostrophe that was not doubled has hidden the rest.
  if (isInText) referencedIds(file.valuesOf(id, false), into);
}
