import { dequal } from 'dequal';
import { closeModel } from '../../core/close-model';
import { startColoring, stopColoring, updateColors } from '../../core/coloring';
import { openCoordination } from '../../core/layout';
import { attempt } from '../../core/notices';
import { modelById, updateModel, useApp } from '../../core/store';
import { withoutUndo } from '../../core/view/steps';
import { placeModels } from '../federation';
import { updateAddress } from '../share';
import { OVERLAY, useBlend } from './blend';
import { NO_FILTERS } from './change-filters';
import { useCompare, type VersionPair } from './compare-store';

export const COLOR_OWNER = 'compare';

let running: AbortController | undefined;

export const openChanges = (): void => openCoordination('changes');

export const colorByChange = (): void => startColoring({ owner: COLOR_OWNER, by: 'change', open: openChanges });

/** Places are compared in each file's own world frame, so the model that came later is laid on the other. */
export function alignVersions(): void {
  const { pair } = useCompare.getState();
  const [first, second] = useApp.getState().models.filter(({ id }) => id === pair?.oldModel || id === pair?.newModel);
  if (second && !dequal(first.matrix, second.matrix)) updateModel(second.id, { matrix: first.matrix });
}

export function cancelComparing(): void {
  running?.abort();
  useCompare.setState({ progress: null });
}

export async function compareAgain(): Promise<void> {
  const { pair } = useCompare.getState();
  if (!pair) return;
  cancelComparing();
  const { signal } = (running = new AbortController());
  useCompare.setState({ progress: { done: 0, total: 0 } });
  await attempt(
    async () => (await import('./run-comparison')).runComparison(pair, signal),
    'The versions could not be compared',
  );
  if (!signal.aborted) cancelComparing();
}

export async function startComparing(pair: VersionPair): Promise<void> {
  if (dequal(pair, useCompare.getState().pair)) return;
  updateColors(COLOR_OWNER, null);
  useCompare.setState({ pair, result: null, filters: NO_FILTERS });
  alignVersions();
  updateAddress();
  await compareAgain();
}

/** What a person asks for: the comparison, its list and its colours. */
export function showComparison(pair: VersionPair): Promise<void> {
  openChanges();
  colorByChange();
  return startComparing(pair);
}

/** Both models stay open. */
export async function endComparing(): Promise<void> {
  const { pair } = useCompare.getState();
  if (!pair) return;
  cancelComparing();
  withoutUndo(() => {
    useCompare.setState({ pair: null, result: null });
    useBlend.setState(OVERLAY);
    stopColoring(COLOR_OWNER);
  });
  updateColors(COLOR_OWNER, null);
  updateAddress();
  if (modelById(pair.oldModel) && modelById(pair.newModel)) await placeModels([pair.oldModel, pair.newModel]);
}

export async function closeOldVersion(): Promise<void> {
  const { pair } = useCompare.getState();
  if (pair) await closeModel(pair.oldModel);
}
