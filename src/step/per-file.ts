import type { Dependencies } from './edit-log';
import type { StepFile } from './step-file';

/** Computes something once for a file, and again after an edit: any edit, or one of what it `dependsOn`. */
export function perFile<T>(compute: (file: StepFile) => T, dependsOn?: Dependencies): (file: StepFile) => T {
  const known = new WeakMap<StepFile, { revision: number; value: T }>();
  return (file) => {
    const { revision, log } = file;
    let entry = known.get(file);
    if (entry?.revision === revision) return entry.value;
    if (entry && dependsOn && !log.hasChanged(dependsOn, entry.revision)) entry.revision = revision;
    else known.set(file, (entry = { revision, value: compute(file) }));
    return entry.value;
  };
}
