import { changeEntries } from '../../../compare/change-entries';
import type { Progress } from '../../../base/progress';
import { service } from '../../../worker/client';
import { TaskRequest } from '../../../worker/task';
import { updateColors } from '../../core/coloring';
import { whenLoaded } from '../../core/loads';
import { modelById } from '../../core/store';
import { useBlend } from './blend';
import { changeOverlay } from './change-colors';
import { passesFilters } from './change-filters';
import { entriesOfResult, useCompare, type VersionPair } from './compare-store';
import { COLOR_OWNER } from './comparing';

const compareService = service('compare');

/** The colours follow the list's filters. */
function showColors(): void {
  const { result, filters } = useCompare.getState();
  if (!result) return;
  const entries = entriesOfResult(result).filter((entry) => passesFilters(entry, filters));
  updateColors(COLOR_OWNER, changeOverlay(entries, result, useBlend.getState().mode === 'overlay'));
}

useCompare.subscribe((now, before) => (now.result !== before.result || now.filters !== before.filters) && showColors());
useBlend.subscribe((now, before) => now.mode !== before.mode && showColors());

export async function runComparison(pair: VersionPair, signal: AbortSignal): Promise<void> {
  const show = (progress: Progress): void => void (signal.aborted || useCompare.setState({ progress }));
  show({ done: 0, total: 0, label: 'Waiting for the shapes' });
  await whenLoaded();
  if (signal.aborted) return;
  const [old, now] = [pair.oldModel, pair.newModel].map((id) => modelById(id)!);
  performance.mark('lintel:compare-start');
  const { tolerances } = useCompare.getState();
  const comparison = await compareService.run(old.id, now.id, tolerances, new TaskRequest(signal, show));
  if (signal.aborted) return;
  const list = changeEntries(comparison, { number: old.id, name: old.name }, { number: now.id, name: now.name });
  useCompare.setState({ result: { ...pair, comparison, list, revisions: [old.revision, now.revision] } });
  performance.mark('lintel:compared');
}
