import { Link2 } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { hasModels } from '../../core/store';
import { whenLoaded } from '../../core/loads';
import { updateAddress } from './address';
import { openAddress } from '../open';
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
  start() {
    const follow = (): void => void openAddress(new URL(location.href));
    addEventListener('hashchange', follow);
    // After the other features have started, as they may want to hear of the first model.
    queueMicrotask(follow);
  },
  modelOpened: () => whenLoaded().then(updateAddress),
  modelClosed: updateAddress,
};
export default feature;
