import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { useLayout } from '../../core/layout';
import { attempt } from '../../core/notices';
import { useOffer } from './last-place';

const feature: Feature = {
  parts: [
    { slot: 'welcome-offer', when: () => !!useOffer.getState().place, component: lazy(() => import('./offer-entry')) },
  ],
  start() {
    void attempt(async () => {
      const { offerLastPlace } = await import('./offer');
      // A frame on another site is that site's to restore.
      if (!useLayout.getState().viewportOnly) await offerLastPlace();
    });
  },
};
export default feature;
