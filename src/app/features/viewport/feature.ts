import { SquareDashedMousePointer } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { hasModels } from '../../core/store';
import { boxTool } from './box-select';
import { cameraActions, canView } from './camera-actions';
import { cameraPart } from './camera-part';
import { cameraState } from './camera-state';
import { hasViewer } from './current-viewer';
import { activeTool, openCard, setTool } from './tool';

const feature: Feature = {
  actions: [
    ...cameraActions,
    {
      id: 'select.box',
      label: 'Select with a box',
      shortLabel: 'Box',
      group: 'Select',
      icon: SquareDashedMousePointer,
      shortcut: 'B',
      placement: ['toolbar'],
      enabled: canView,
      checked: () => activeTool() === boxTool,
      run: () => setTool(activeTool() === boxTool ? null : boxTool),
    },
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
