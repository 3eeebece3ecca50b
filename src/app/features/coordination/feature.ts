import { ListChecks } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { paintingState } from './painting';

const feature: Feature = {
  dockTabs: [
    {
      id: 'coordination',
      label: 'Coordination',
      icon: ListChecks,
      order: 25,
      component: lazy(() => import('./coordination-tabs')),
    },
  ],
  viewStates: [paintingState],
};
export default feature;
