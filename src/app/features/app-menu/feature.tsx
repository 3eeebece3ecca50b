import { CircleHelp, Command, Keyboard, PanelLeft, PanelRight, Redo2, SunMoon, Undo2 } from 'lucide-react';
import { lazy } from 'react';
import type { Action, Feature } from '../../core/contributions';
import { isPhone, showDialog, useLayout } from '../../core/layout';
import { hasModels } from '../../core/store';
import { redo, undo, useHistory } from '../../core/undo';
import { whenLoaded } from '../../core/loads';
import { focusPanel } from './panel-focus';
import { startTheme, toggleTheme } from './theme';

const loadPalette = (): Promise<typeof import('./palette')> => import('./palette');
const Palette = lazy(loadPalette);
const HelpDialog = lazy(() => import('./help-dialog'));
const ShortcutSheet = lazy(() => import('./shortcut-sheet'));

function panelToggle(side: 'left' | 'right'): Omit<Action, 'icon' | 'shortcut'> {
  const run = (): void =>
    useLayout.setState((layout) =>
      isPhone() ? { sheet: layout.sheet === side ? null : side } : { [`${side}Open`]: !layout[`${side}Open`] },
    );
  return {
    id: `layout.${side}-panel`,
    label: `Toggle the ${side} panel`,
    group: 'View',
    placement: ['header'],
    order: 80,
    enabled: hasModels,
    run,
  };
}

const feature: Feature = {
  actions: [
    {
      id: 'history.undo',
      label: 'Undo',
      group: 'Edit',
      icon: Undo2,
      shortcut: 'Mod+Z',
      placement: ['header', 'menu'],
      order: 1,
      enabled: () => useHistory.getState().done.length > 0,
      run: undo,
    },
    {
      id: 'history.redo',
      label: 'Redo',
      group: 'Edit',
      icon: Redo2,
      shortcut: 'Mod+Shift+Z',
      placement: ['header', 'menu'],
      order: 2,
      enabled: () => useHistory.getState().undone.length > 0,
      run: redo,
    },
    { ...panelToggle('left'), icon: PanelLeft, shortcut: '[' },
    { ...panelToggle('right'), icon: PanelRight, shortcut: ']' },
    {
      id: 'layout.next-panel',
      label: 'Go to the next panel',
      group: 'View',
      shortcut: 'F6',
      order: 81,
      run: () => focusPanel(1),
    },
    {
      id: 'layout.previous-panel',
      label: 'Go to the panel before',
      group: 'View',
      shortcut: 'Shift+F6',
      order: 82,
      run: () => focusPanel(-1),
    },
    {
      id: 'layout.theme',
      label: 'Switch light and dark',
      group: 'View',
      icon: SunMoon,
      placement: ['header', 'menu'],
      order: 85,
      run: toggleTheme,
    },
    {
      id: 'help.open',
      label: 'Help',
      group: 'Help',
      icon: CircleHelp,
      shortcut: 'F1',
      placement: ['menu'],
      order: 89,
      run: () => showDialog(<HelpDialog />),
    },
    {
      id: 'help.palette',
      label: 'Commands',
      group: 'Help',
      icon: Command,
      shortcut: 'Mod+K',
      placement: ['header', 'menu'],
      order: 90,
      run: () => showDialog(<Palette />),
    },
    {
      id: 'help.shortcuts',
      label: 'Keyboard shortcuts',
      group: 'Help',
      icon: Keyboard,
      shortcut: '?',
      placement: ['menu'],
      order: 91,
      run: () => showDialog(<ShortcutSheet />),
    },
  ],
  start: startTheme,
  // Keys typed while the palette was still being fetched would be lost.
  modelOpened: () => whenLoaded().then(loadPalette),
};
export default feature;
