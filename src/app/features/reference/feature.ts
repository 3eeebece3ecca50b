import { BookOpen } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { openDock, useLayout } from '../../core/layout';
import { attempt } from '../../core/notices';
import { hasModels } from '../../core/store';

const sourceStore = (): Promise<typeof import('./source-store')> => import('./source-store');

export default {
  dockTabs: [
    {
      id: 'reference',
      label: 'Reference',
      icon: BookOpen,
      order: 90,
      when: () => hasModels() || useLayout.getState().dockTab === 'reference',
      component: lazy(() => import('./reference-tab')),
    },
  ],
  actions: [
    {
      id: 'reference.open',
      label: 'Open the IFC reference',
      group: 'Help',
      icon: BookOpen,
      run: () => openDock('reference'),
    },
  ],
  fileHandlers: [{ endings: ['.ifcdoc'], open: async (file) => (await sourceStore()).addSource(file) }],
  start: () => void attempt(async () => (await sourceStore()).restoreSources()),
  takeFile: async (model, name) => (await sourceStore()).takeIfLibrary(model, name),
  modelOpened: async (model) => (await sourceStore()).addIfLibrary(model),
} satisfies Feature;
