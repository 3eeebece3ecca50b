import { Palette } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { hasModels } from '../../core/store';
import { colorBy, colorKeyPart, colorKeyState, isColoredByKey } from './color-store';
import { coloringPart } from './coloring-part';

const feature: Feature = {
  actions: [
    {
      id: 'color.toggle',
      label: 'Colour by',
      shortLabel: 'Colour',
      group: 'Tools',
      icon: Palette,
      shortcut: 'K',
      placement: ['toolbar'],
      enabled: hasModels,
      checked: isColoredByKey,
      run: () => colorBy(isColoredByKey() ? null : 'class'),
    },
  ],
  parts: [
    { slot: 'viewport', when: () => hasModels() && isColoredByKey(), component: lazy(() => import('./legend-card')) },
  ],
  viewParts: [coloringPart, colorKeyPart],
  viewStates: [colorKeyState],
};
export default feature;
