import { Link2, PackageOpen } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { hasModels, useApp } from '../../core/store';
import { isLoading, whenLoaded } from '../../core/loads';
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
    {
      id: 'share.pack',
      label: 'Save for sharing',
      group: 'File',
      icon: PackageOpen,
      placement: ['menu'],
      order: 55,
      enabled: hasModels,
      run: async () => (await import('./save-for-sharing')).saveForSharing(),
    },
  ],
  parts: [
    { slot: 'header', order: 90, when: hasModels, component: lazy(() => import('./share-button')) },
    {
      slot: 'share',
      when: () => useApp.getState().models.some(({ url }) => !url),
      component: lazy(() => import('./ways-to-share')),
    },
  ],
  start: followAddress,
  modelOpened: () => whenLoaded().then(updateAddress),
  modelClosed() {
    // A preview is closed when its download fails, and a reload should then try again.
    if (!isLoading()) updateAddress();
  },
};
export default feature;
