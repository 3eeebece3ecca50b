import { Blend } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { openCoordination } from '../../core/layout';
import { hasModels } from '../../core/store';
import { canView } from '../viewport';
import { arePlacesMarked, closeRun, useClashes } from './clash-store';

export default {
  coordinationTabs: [
    {
      id: 'clashes',
      label: 'Clashes',
      icon: Blend,
      order: 30,
      when: hasModels,
      component: lazy(() => import('./clashes-tab')),
    },
  ],
  actions: [
    {
      id: 'clash.open',
      label: 'Find clashes',
      group: 'Tools',
      icon: Blend,
      enabled: hasModels,
      run: () => openCoordination('clashes'),
    },
  ],
  parts: [
    {
      slot: 'viewport',
      order: 1,
      when: () => arePlacesMarked() && canView(),
      component: lazy(() => import('./clash-places')),
    },
  ],
  fileHandlers: [
    {
      endings: ['.json'],
      accepts: (_, head) => head.includes('"lintel-clash-tests"'),
      open: async (file) => (await import('./test-list')).openTestsFile(file),
    },
  ],
  modelClosed(model) {
    if (useClashes.getState().run?.models.includes(model)) closeRun();
  },
} satisfies Feature;
