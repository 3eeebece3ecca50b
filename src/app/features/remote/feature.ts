import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { useLayout } from '../../core/layout';
import { attempt } from '../../core/notices';
import { useApp } from '../../core/store';

const feature: Feature = {
  parts: [
    { slot: 'viewport', when: () => useLayout.getState().viewportOnly, component: lazy(() => import('./embed-bar')) },
    {
      slot: 'share',
      when: () => useApp.getState().models.every(({ url }) => url),
      component: lazy(() => import('./embed-snippet')),
    },
  ],
  start() {
    const parameters = new URLSearchParams(location.search);
    const [origin, live] = [parameters.get('origin'), parameters.get('live')];
    if (parameters.has('embed')) useLayout.setState({ viewportOnly: true });
    if (parameters.has('embed') && origin)
      void attempt(async () => (await import('./host-page')).connectToHost(origin));
    if (live && parent === window) void attempt(async () => (await import('./live-view')).connectToServer(live));
  },
};
export default feature;
