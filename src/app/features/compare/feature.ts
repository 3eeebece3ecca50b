import { GitCompareArrows } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { recheckOnEdit } from '../../core/recheck';
import { hasModels, useApp } from '../../core/store';
import { useViewerStatus } from '../viewport';
import { blendPart, showBlend, useBlend } from './blend';
import { addressComparison, compareAsAddressed, compareState, oldVersionLinks } from './compare-link';
import { hasResult, isComparing, useCompare } from './compare-store';
import { alignVersions, compareAgain, endComparing, openChanges, showComparison } from './comparing';

function isCompared(model: number): boolean {
  const { pair } = useCompare.getState();
  return model === pair?.oldModel || model === pair?.newModel;
}

export default {
  coordinationTabs: [
    {
      id: 'changes',
      label: 'Changes',
      icon: GitCompareArrows,
      order: 20,
      when: hasModels,
      component: lazy(() => import('./changes-tab')),
    },
  ],
  actions: [
    {
      id: 'compare.open',
      label: 'Compare versions',
      group: 'Tools',
      icon: GitCompareArrows,
      enabled: hasModels,
      run: openChanges,
    },
    {
      id: 'compare.overlay',
      label: 'Overlay the versions',
      group: 'Tools',
      enabled: isComparing,
      run: () => useBlend.setState({ mode: 'overlay' }),
    },
  ],
  openChoices: [
    {
      label: 'Compare',
      hint: 'Takes it as the new version, and shows what was added, removed and changed.',
      icon: GitCompareArrows,
      when: (fileCount) => fileCount === 1,
      run: ([newModel], [oldModel]) => void showComparison({ oldModel, newModel }),
    },
  ],
  parts: [
    { slot: 'viewport', order: 40, when: isComparing, component: lazy(() => import('./versions-card')) },
    {
      slot: 'canvas',
      order: 90,
      when: () => useBlend.getState().mode === 'wipe' && isComparing(),
      component: lazy(() => import('./wipe-divider')),
    },
    { slot: 'inspector', order: 10, when: hasResult, component: lazy(() => import('./old-beside-new')) },
  ],
  viewParts: [blendPart],
  viewStates: [compareState],
  address: { moreModels: oldVersionLinks, read: compareAsAddressed, write: addressComparison },
  start() {
    for (const store of [useCompare, useBlend, useViewerStatus]) store.subscribe(showBlend);
    useApp.subscribe((now, before) => now.models !== before.models && alignVersions());
    recheckOnEdit((model) => isCompared(model) && hasResult() && void compareAgain());
  },
  modelClosed: (model) => void (isCompared(model) && endComparing()),
} satisfies Feature;
