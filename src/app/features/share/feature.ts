import { Link2 } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { hasModels } from '../../core/store';
import { whenLoaded } from '../../core/loads';
import { updateAddress } from './address';
import { followAddress } from '../open';
import { share } from './share';

const feature: Feature = {
  actions: [
    {
      id: 'share.copy',
      label: 'Copy a link to this view',
      group: 'File',
      icon: Link2,
      order: 40,
      enabled: hasModels,
      run: share,
    },
  ],
  parts: [{ slot: 'header', order: 90, when: hasModels, component: lazy(() => import('./share-button')) }],
  start: followAddress,
  modelOpened: () => whenLoaded().then(updateAddress),
  modelClosed: updateAddress,
};
export default feature;
