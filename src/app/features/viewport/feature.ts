import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { hasModels } from '../../core/store';
import { cameraActions } from './camera-actions';
import { cameraPart } from './camera-part';
import { cameraState } from './camera-state';
import { hasViewer } from './current-viewer';
import { activeTool, openCard, setTool } from './tool';

const feature: Feature = {
  actions: [
    ...cameraActions,
    {
      id: 'tool.cancel',
      label: 'Put the tool away',
      group: 'Tools',
      shortcut: 'Escape',
      order: 5,
      enabled: () => activeTool() !== null,
      run: () => activeTool()?.cancel?.() || setTool(null),
    },
  ],
  parts: [
    { slot: 'canvas', component: lazy(() => import('./viewport')) },
    { slot: 'viewport', component: lazy(() => import('./view-cube')), when: hasViewer },
  ],
  viewParts: [cameraPart],
  viewStates: [cameraState],
  prepare: () => import('./viewport'),
  modelClosed() {
    if (hasModels()) return;
    setTool(null);
    openCard(null);
  },
};

export default feature;
