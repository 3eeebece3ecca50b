import type { ViewState } from '../../core/contributions';
import { isRecord } from '../../core/storage';
import { updateModel, useApp } from '../../core/store';
import type { View } from '../../core/view/fragment';
import { federateAgain, useFederation } from './federate-models';
import { rereadModel } from './reread';

export interface ModelInLink {
  name: string;
  local?: boolean;
  hidden?: boolean;
  /** Only where the user chose it. */
  encoding?: string;
}

function modelsOf(value: unknown): ModelInLink[] {
  const list: unknown[] = isRecord(value) && Array.isArray(value.list) ? value.list : [];
  return list.filter((model): model is ModelInLink => isRecord(model) && typeof model.name === 'string');
}

export const savedModelsIn = (view: View): ModelInLink[] => modelsOf(view.get(modelsState.key)?.value);

function matrixOf(value: unknown): number[] | undefined {
  return Array.isArray(value) && value.length === 16 && value.every(Number.isFinite) ? value : undefined;
}

/** Which models a view shows, and the frame that its camera and sections are in: that of the first. */
export const modelsState: ViewState = {
  key: 'models',
  version: 1,
  order: 0,
  isEarly: true,
  save() {
    const { models } = useApp.getState();
    const list = models.map(({ name, url, visible, chosenEncoding }): ModelInLink => ({
      name,
      local: !url || undefined,
      hidden: !visible || undefined,
      encoding: chosenEncoding,
    }));
    return { list, frame: models[0]?.matrix, ignoreMaps: !useFederation.getState().useMaps || undefined };
  },
  async restore(value) {
    const saved = modelsOf(value);
    const { models } = useApp.getState();
    if (!isRecord(value) || models.length === 0) return;
    for (const { id, name, chosenEncoding } of models) {
      const { hidden, encoding } = saved.find((model) => model.name === name) ?? {};
      updateModel(id, { visible: hidden !== true });
      if (typeof encoding === 'string' && encoding !== chosenEncoding) await rereadModel(id, encoding);
    }
    const { id } = models.find((model) => model.name === saved[0]?.name) ?? models[0];
    await federateAgain(value.ignoreMaps !== true, { id, matrix: matrixOf(value.frame) });
  },
};
