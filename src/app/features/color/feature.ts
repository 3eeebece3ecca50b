import { Palette } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { hasModels } from '../../core/store';
import { colorBy, coloringState, isColoring } from './color-store';

const feature: Feature = {
  actions: [
    {
      id: 'colour.toggle',
      label: 'Colour by',
      group: 'Tools',
      icon: Palette,
      shortcut: 'K',
      placement: ['toolbar'],
      enabled: hasModels,
      checked: isColoring,
      run: () => colorBy(isColoring() ? null : 'class'),
    },
  ],
  parts: [
    { slot: 'viewport', when: () => hasModels() && isColoring(), component: lazy(() => import('./legend-card')) },
  ],
  viewStates: [coloringState],
  modelClosed: () => void (hasModels() || colorBy(null)),
};
export default feature;
