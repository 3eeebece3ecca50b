import { ArrowLeft, ArrowRight, Braces } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { hasModels } from '../../core/store';
import { canStep, followSelection, forgetHistory, step, useNavigation } from './navigation';

const loadInspector = (): Promise<typeof import('./inspector')> => import('./inspector');

export default {
  parts: [
    { slot: 'right', component: lazy(loadInspector) },
    { slot: 'title', order: 60, when: hasModels, component: lazy(() => import('./warnings-note')) },
  ],
  actions: [
    {
      id: 'inspector.back',
      label: 'Back',
      group: 'Select',
      icon: ArrowLeft,
      shortcut: 'Alt+ArrowLeft',
      enabled: () => canStep(-1),
      run: () => step(-1),
    },
    {
      id: 'inspector.forward',
      label: 'Forward',
      group: 'Select',
      icon: ArrowRight,
      shortcut: 'Alt+ArrowRight',
      enabled: () => canStep(1),
      run: () => step(1),
    },
    {
      id: 'inspector.raw',
      label: 'Raw view',
      group: 'View',
      icon: Braces,
      enabled: hasModels,
      checked: () => useNavigation.getState().raw,
      run: () => useNavigation.setState(({ raw }) => ({ raw: !raw })),
    },
  ],
  start: followSelection,
  prepare: loadInspector,
  modelClosed: forgetHistory,
} satisfies Feature;
