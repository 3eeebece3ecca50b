import { Palette } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { hasModels } from '../../core/store';
import { colourBy, colouringState, isColouring } from './color-store';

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
      checked: isColouring,
      run: () => colourBy(isColouring() ? null : 'class'),
    },
  ],
  parts: [
    { slot: 'viewport', when: () => hasModels() && isColouring(), component: lazy(() => import('./legend-card')) },
  ],
  viewStates: [colouringState],
  modelClosed: () => void (hasModels() || colourBy(null)),
};
export default feature;
