import { savedModelsIn } from '../federation';
import { defineStore } from '../../core/define-store';
import { notify } from '../../core/notices';
import { useApp } from '../../core/store';
import type { View } from '../../core/view/fragment';
import { applyView } from '../../core/view/capture';

/** The view of a link whose models are not all open yet, and the local files that it asks for. */
export const useWaitingView = defineStore<{ view?: View; fileNames: string[] }>({ fileNames: [] });
let dismissRequest: (() => void) | undefined;

export function waitWithView(view: View): void {
  useWaitingView.setState({ view, fileNames: savedModelsIn(view).flatMap(({ name, local }) => (local ? [name] : [])) });
}

/** Applies the view to what is open, and keeps it for later if a local file is still to come. */
export async function applyWaitingView(): Promise<void> {
  const { view, fileNames } = useWaitingView.getState();
  const { models } = useApp.getState();
  if (!view || models.length === 0) return;
  // A copy may have another name, so it is the count that says whether all have come.
  const complete = models.filter((model) => !model.url).length >= fileNames.length;
  const absent = fileNames.filter((name) => !models.some((model) => model.name === name));
  dismissRequest?.();
  if (complete) useWaitingView.setState({ view: undefined, fileNames: [] });
  else
    dismissRequest = notify({
      kind: 'warning',
      message: `This view also shows ${absent.join(', ')}, which the link does not carry. Drop your copy here.`,
    });
  await applyView(view, 'Restore the view');
}
