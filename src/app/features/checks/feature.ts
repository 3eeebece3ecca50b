import { ShieldCheck } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { openDock } from '../../core/layout';
import { hasModels } from '../../core/store';
import { forgetModel, runChecks } from './check-store';

export default {
  dockTabs: [
    {
      id: 'checks',
      label: 'Checks',
      icon: ShieldCheck,
      order: 30,
      when: hasModels,
      component: lazy(() => import('./checks-tab')),
    },
  ],
  actions: [
    {
      id: 'checks.run',
      label: 'Validate the model',
      group: 'Tools',
      icon: ShieldCheck,
      enabled: hasModels,
      run: () => {
        openDock('checks');
        return runChecks();
      },
    },
  ],
  modelClosed: forgetModel,
} satisfies Feature;
