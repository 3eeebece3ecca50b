import { HASH, isDigit, ZERO } from '../../step/lexical';
import type { StepFile } from '../../step/step-file';

const mentioned = new WeakMap<StepFile, Set<number>>();

/** A cut-off or damaged file refers to records that it lacks. A new record must not take their place. */
function idsMentionedPastTheEnd({ bytes, index }: StepFile): Set<number> {
  const ids = new Set<number>();
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] !== HASH) continue;
    let id = 0;
    while (isDigit(bytes[at + 1])) id = id * 10 + bytes[++at] - ZERO;
    if (id > index.largestId) ids.add(id);
  }
  return ids;
}

/** Ids for new records, in rising order. */
export function* newIds(file: StepFile): Generator<number, never> {
  if (!mentioned.has(file)) mentioned.set(file, idsMentionedPastTheEnd(file));
  const taken = mentioned.get(file)!;
  let id = file.largestId;
  for (;;) if (!taken.has(++id)) yield id;
}
