import { CornerLeftUp, Eye, EyeOff, Ghost, Group, RotateCcw, ScanEye } from 'lucide-react';
import type { Action, Feature } from '../../core/contributions';
import type { ElementSet } from '../../core/element-set';
import { useLayout } from '../../core/layout';
import { clearSelection, select } from '../../core/selection';
import { hasModels, hasSelection, useApp } from '../../core/store';
import { resetView } from '../../core/view/steps';
import { changeVisibility, hide, isAnythingHidden, isolate, showAll } from '../../core/visibility';
import { selectionState, visibilityState } from './saved-state';
import { ofSelectedClasses, parentsOfSelection, shownElements } from './select-more';
import { HoveredName, SelectionChip, SelectionCount } from './status';
import { Switches } from './switches';
import { hiddenModelsPart, selectionPart, visibilityPart } from './view-parts';

const selection = (): ElementSet => useApp.getState().selection;
const isViewAlone = (): boolean => !useLayout.getState().sheet && !useLayout.getState().viewportOnly;
const ON_SELECTION: Pick<Action, 'group' | 'placement' | 'enabled'> = {
  group: 'Visibility',
  placement: ['toolbar', 'context'],
  enabled: hasSelection,
};

function switchFor(name: 'spaces' | 'openings' | 'annotations' | 'lines'): Action {
  const checked = (): boolean => useApp.getState().visibility[name];
  return {
    id: `visibility.switch.${name}`,
    label: `Show ${name}`,
    group: 'Visibility',
    enabled: hasModels,
    checked,
    run: () => changeVisibility(`${checked() ? 'Hide' : 'Show'} ${name}`, { [name]: !checked() }),
  };
}

const feature: Feature = {
  actions: [
    {
      ...ON_SELECTION,
      id: 'visibility.hide',
      label: 'Hide',
      icon: EyeOff,
      shortcut: 'H',
      run: () => hide(selection()),
    },
    {
      ...ON_SELECTION,
      id: 'visibility.isolate',
      label: 'Isolate',
      icon: ScanEye,
      shortcut: 'I',
      run: () => isolate(selection()),
    },
    {
      ...ON_SELECTION,
      id: 'visibility.ghost',
      label: 'Ghost the rest',
      shortLabel: 'Ghost',
      icon: Ghost,
      shortcut: 'G',
      run: () => isolate(selection(), true),
    },
    {
      id: 'visibility.show-all',
      label: 'Show all',
      group: 'Visibility',
      icon: Eye,
      shortcut: 'Shift+H',
      placement: ['context'],
      enabled: isAnythingHidden,
      run: showAll,
    },
    {
      id: 'view.reset',
      label: 'Reset view',
      group: 'Visibility',
      icon: RotateCcw,
      shortcut: 'Shift+R',
      placement: ['context'],
      enabled: hasModels,
      run: resetView,
    },
    switchFor('spaces'),
    switchFor('openings'),
    switchFor('annotations'),
    switchFor('lines'),
    {
      id: 'select.class',
      label: 'Select all of this class',
      group: 'Select',
      icon: Group,
      placement: ['context'],
      enabled: hasSelection,
      run: () => select(ofSelectedClasses()),
    },
    {
      id: 'select.parent',
      label: 'Select its container',
      group: 'Select',
      icon: CornerLeftUp,
      placement: ['context'],
      enabled: hasSelection,
      run: () => select(parentsOfSelection()),
    },
    {
      id: 'select.all',
      label: 'Select all that is shown',
      group: 'Select',
      shortcut: 'Mod+A',
      placement: ['context'],
      enabled: hasModels,
      run: () => select(shownElements()),
    },
    {
      id: 'select.none',
      label: 'Clear the selection',
      group: 'Select',
      shortcut: 'Escape',
      order: 90,
      enabled: hasSelection,
      run: clearSelection,
    },
  ],
  parts: [
    { slot: 'viewport', when: () => hasSelection() && isViewAlone(), component: SelectionChip },
    { slot: 'toolbar', order: 80, component: Switches },
    { slot: 'status', order: 10, component: HoveredName },
    { slot: 'status', component: SelectionCount },
  ],
  viewParts: [visibilityPart, hiddenModelsPart, selectionPart],
  viewStates: [selectionState, visibilityState],
};
export default feature;
