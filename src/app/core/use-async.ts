import { useCallback, useEffect, useRef, useState } from 'react';
import { LintelError } from '../../base/errors';
import { isCancelled, type Progress } from '../../base/progress';
import { TaskRequest } from '../../worker/task';
import { reportError } from './notices';
import { useApp } from './store';

export interface Answer<Value> {
  /** The last one stays until the next arrives, so that panels do not flash. */
  value?: Value;
  error?: unknown;
  loading: boolean;
}

/** Asks again when `ask` changes (wrap it in `useCallback`), and when a model is opened, edited or closed. */
export function useAnswer<Value>(ask: (signal: AbortSignal) => Promise<Value>): Answer<Value> {
  const revision = useApp((state) => state.revision);
  const [last, setLast] = useState<{ ask?: unknown; revision?: number; value?: Value; error?: unknown }>({});
  useEffect(() => {
    const controller = new AbortController();
    const settle = (result: { value?: Value; error?: unknown }): void => {
      const closed = result.error instanceof LintelError && result.error.code === 'model-closed';
      if (!controller.signal.aborted) setLast({ ask, revision, ...(closed ? {} : result) });
    };
    ask(controller.signal).then(
      (value) => settle({ value }),
      (error: unknown) => settle({ error }),
    );
    return () => controller.abort();
  }, [ask, revision]);
  return { value: last.value, error: last.error, loading: last.ask !== ask || last.revision !== revision };
}

export interface RunningJob {
  /** Set while it runs. */
  progress: Progress | null;
  /** Cancels the run before. Gives `undefined` if cancelled or failed, and shows the failure. */
  run<Value>(work: (task: TaskRequest) => Promise<Value>): Promise<Value | undefined>;
  cancel(): void;
}

/** Long work that a person starts, with progress and Cancel. */
export function useJob(): RunningJob {
  const [progress, setProgress] = useState<Progress | null>(null);
  const running = useRef<AbortController | null>(null);
  const cancel = useCallback(() => running.current?.abort(), []);
  const run = useCallback(async <Value>(work: (task: TaskRequest) => Promise<Value>) => {
    running.current?.abort();
    const controller = (running.current = new AbortController());
    const show = (next: Progress | null): void => void (running.current === controller && setProgress(next));
    show({ done: 0, total: 0 });
    try {
      return await work(new TaskRequest(controller.signal, show));
    } catch (error) {
      if (!isCancelled(error)) reportError(error);
      return undefined;
    } finally {
      show(null);
    }
  }, []);
  useEffect(() => cancel, [cancel]);
  return { progress, run, cancel };
}
