import type * as Files from '../../../worker/services/files';
import { notify } from '../../core/notices';
import { registry } from '../../core/registry';
import { hasModels } from '../../core/store';
import { openModels } from './open-model';
import type { Decision } from './replace-or-add';
import { useWaitingView } from './waiting-view';

async function isTakenByFeature([opened, ...more]: Files.OpenedModel[], file: File): Promise<boolean> {
  if (more.length > 0 || opened.outline.shaped.includes(1)) return false;
  for (const feature of registry.features) {
    if (!(await feature.takeFile?.(opened.model, file.name))) continue;
    const action = { label: 'Open it anyway', run: () => openModels([file]) };
    notify({ kind: 'info', message: `${file.name} holds no building, so it is not shown as a model.`, action });
    return true;
  }
  return false;
}

/**
 * Opens what a person chose. If a model is open, it asks whether to replace it or add to it: only once the file has
 * been read, so that a faulty one costs nothing.
 */
export async function openChosen(sources: (File | string)[], { add = false } = {}): Promise<void> {
  const asks = !add && hasModels() && !useWaitingView.getState().view;
  let decision: Promise<Decision | undefined> | undefined;
  const added: number[] = [];
  async function admit(opened: Files.OpenedModel[], name: string): Promise<boolean> {
    const file = sources.find((source) => source instanceof File && source.name === name);
    if (file instanceof File && (await isTakenByFeature(opened, file))) return false;
    if (!asks) return true;
    decision ??= import('./replace-or-add').then(({ decide }) => decide(opened[0], name, sources.length));
    if (!(await decision)) return false;
    added.push(...opened.map(({ model }) => model));
    return true;
  }
  await openModels(sources, { admit });
  if (added.length > 0) await (await decision)?.afterOpening?.(added);
}
