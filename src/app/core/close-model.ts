import { service } from '../../worker/client';
import { stopColoring } from './coloring';
import { withoutModel } from './element-set';
import { setOutline } from './outline';
import { registry } from './registry';
import { ALL_VISIBLE, hasModels, modelById, useApp, type AppState } from './store';
import { forgetSteps } from './undo';
import { withoutUndo } from './view/steps';

const files = service('files');

function stateWithout(state: AppState, model: number): Partial<AppState> {
  const models = state.models.filter(({ id }) => id !== model);
  const { hidden, isolated } = state.visibility;
  const stillIsolated = isolated && withoutModel(isolated, model);
  const visibility = {
    ...state.visibility,
    hidden: withoutModel(hidden, model),
    isolated: stillIsolated?.size ? stillIsolated : null,
  };
  return {
    models,
    revision: state.revision + 1,
    selection: withoutModel(state.selection, model),
    hover: null,
    visibility: models.length > 0 ? visibility : ALL_VISIBLE,
  };
}

/** Gives `false` if a feature, or the person whom it asked, keeps the model open. */
export async function closeModel(model: number, { ask = true } = {}): Promise<boolean> {
  for (const feature of ask && modelById(model) ? registry.features : []) {
    if ((await feature.mayClose?.(model)) === false) return false;
  }
  if (modelById(model)) {
    withoutUndo(() => {
      useApp.setState((state) => stateWithout(state, model));
      if (!hasModels()) stopColoring();
      for (const feature of registry.features) feature.modelClosed?.(model);
    });
    forgetSteps(model);
  }
  setOutline(model, null);
  await files.close(model);
  return true;
}

export async function closeAllModels(): Promise<void> {
  for (const { id } of useApp.getState().models) if (!(await closeModel(id))) return;
}
