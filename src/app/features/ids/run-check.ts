import { service } from '../../../worker/client';
import type { Progress } from '../../../base/progress';
import { TaskRequest } from '../../../worker/task';
import { reportError } from '../../core/notices';
import { recheckOnEdit } from '../../core/recheck';
import { modelById, useApp } from '../../core/store';
import { useIds, type ModelResult } from './ids-store';
import { updateResultColors } from './results/colors';

const ids = service('ids');
let running: AbortController | undefined;

useIds.subscribe(updateResultColors);
recheckOnEdit((edited) => {
  const { view, draft, results } = useIds.getState();
  if (view === 'results' && draft && results.some(({ model }) => model === edited)) void runCheck();
});

export function cancelCheck(): void {
  running?.abort();
}

/** Checks each open model by itself. It goes on when the dock is closed, and earlier results stay if it is cancelled. */
export async function runCheck(): Promise<void> {
  const { document } = useIds.getState().draft!;
  cancelCheck();
  const controller = (running = new AbortController());
  const show = (progress: Progress | null): void => void (running === controller && useIds.setState({ progress }));
  useIds.setState({ awaitsModel: false, view: 'results', progress: { done: 0, total: 0 } });
  try {
    const results: ModelResult[] = [];
    for (const { id: model, revision } of useApp.getState().models) {
      results.push({
        model,
        revision,
        document,
        ...(await ids.check(model, document, new TaskRequest(controller.signal, show))),
      });
    }
    if (!controller.signal.aborted) useIds.setState({ results: results.filter(({ model }) => modelById(model)) });
  } catch (error) {
    reportError(error);
    if (!controller.signal.aborted) useIds.setState({ view: 'editor' });
  } finally {
    show(null);
    if (running === controller) running = undefined;
  }
}
