import { ShieldCheck } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { openCoordination } from '../../core/layout';
import { hasModels } from '../../core/store';
import { forgetValidation, runChecks } from './check-store';

export default {
  coordinationTabs: [
    {
      id: 'checks',
      label: 'Validation',
      icon: ShieldCheck,
      order: 50,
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
        openCoordination('checks');
        return runChecks();
      },
    },
  ],
  modelClosed: forgetValidation,
} satisfies Feature;
