import { ClipboardCheck, ListPlus } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { sizeOf } from '../../core/element-set';
import { openCoordination } from '../../core/layout';
import { useApp } from '../../core/store';
import { forgetModel, useIds } from './ids-store';

const feature: Feature = {
  coordinationTabs: [
    { id: 'ids', label: 'IDS', icon: ClipboardCheck, order: 40, component: lazy(() => import('./ids-tab')) },
  ],
  actions: [
    {
      id: 'ids.open',
      label: 'Check or write an IDS',
      group: 'Tools',
      icon: ClipboardCheck,
      placement: ['menu'],
      run: () => openCoordination('ids'),
    },
    {
      id: 'ids.require',
      label: 'Require what this element has',
      group: 'Tools',
      icon: ListPlus,
      placement: ['context'],
      enabled: () => sizeOf(useApp.getState().selection) === 1,
      run: async () => (await import('./documents')).requireLikeSelection(),
    },
  ],
  fileHandlers: [
    {
      endings: ['.ids'],
      accepts: (name, head) => /\.ids$/i.test(name) || /<(\w+:)?ids[\s>]/.test(head),
      open: async (file) => (await import('./documents')).openIdsFile(file),
    },
  ],
  modelOpened() {
    if (useIds.getState().awaitsModel) void import('./run-check').then(({ runCheck }) => runCheck());
  },
  modelClosed: forgetModel,
};

export default feature;
