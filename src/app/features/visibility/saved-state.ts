import type { ViewState } from '../../core/contributions';
import { restoreElements, saveElements } from '../../core/saved-elements';
import { select } from '../../core/selection';
import { isRecord } from '../../core/storage';
import { ALL_VISIBLE, useApp } from '../../core/store';
import { changeVisibility } from '../../core/visibility';

const SWITCHES = ['ghostRest', 'spaces', 'openings', 'annotations', 'lines'] as const;

export const selectionState: ViewState = {
  key: 'selection',
  version: 2,
  order: 10,
  save: () => saveElements(useApp.getState().selection),
  restore: async (value) => select(await restoreElements(value)),
};

export const visibilityState: ViewState = {
  key: 'visibility',
  version: 2,
  order: 10,
  async save() {
    const { visibility } = useApp.getState();
    const saved = Object.entries({
      hidden: await saveElements(visibility.hidden),
      isolated: visibility.isolated ? await saveElements(visibility.isolated) : undefined,
      ...Object.fromEntries(
        SWITCHES.filter((name) => visibility[name] !== ALL_VISIBLE[name]).map((name) => [name, visibility[name]]),
      ),
    }).filter(([, value]) => value !== undefined);
    return saved.length > 0 ? Object.fromEntries(saved) : undefined;
  },
  async restore(value) {
    const saved = isRecord(value) ? value : {};
    const isolated = await restoreElements(saved.isolated);
    changeVisibility('Restore view', {
      ...ALL_VISIBLE,
      ...Object.fromEntries(
        SWITCHES.filter((name) => typeof saved[name] === 'boolean').map((name) => [name, saved[name]]),
      ),
      hidden: await restoreElements(saved.hidden),
      isolated: isolated.size > 0 ? isolated : null,
    });
  },
};
