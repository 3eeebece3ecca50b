import type { Warning } from '../base/errors';
import { Task } from '../base/progress';

/** For a call that can take long. */
export interface WorkOptions {
  /** Cancels the call, which then throws the signal's reason. */
  signal?: AbortSignal;
  /** How far the work is, from 0 to 1. */
  onProgress?: (fraction: number) => void;
}

/** For a call whose result has no place for warnings. */
export interface WarningOptions {
  /** Hears of a misspelt key in the query, or of what a part of a model leaves behind. */
  onWarning?: (warning: Warning) => void;
}

export function taskOf({ signal, onProgress }: WorkOptions = {}): Task {
  signal?.throwIfAborted();
  return new Task(signal, onProgress && (({ done, total }) => onProgress(total > 0 ? done / total : 1)));
}

/** Hands a result's warnings to the caller's listener. */
export function tell<Result extends { warnings: Warning[] }>(
  options: WarningOptions | undefined,
  result: Result,
): Result {
  for (const warning of result.warnings) options?.onWarning?.(warning);
  return result;
}
