import { MessageSquarePlus, MessagesSquare } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { openCoordination } from '../../core/layout';
import { hasModels } from '../../core/store';
import { canView } from '../viewport';
import { topicAddress } from './address';
import { areIssuesOpen, useTopics } from './topic-store';

const feature: Feature = {
  coordinationTabs: [
    {
      id: 'issues',
      label: 'Issues',
      icon: MessagesSquare,
      order: 10,
      component: lazy(() => import('./panel/issues-tab')),
    },
  ],
  actions: [
    {
      id: 'issues.open',
      label: 'Issues (BCF)',
      group: 'Tools',
      icon: MessagesSquare,
      placement: ['menu'],
      run: () => openCoordination('issues'),
    },
    {
      id: 'issues.new',
      label: 'New issue',
      group: 'Tools',
      icon: MessageSquarePlus,
      shortcut: 'N',
      placement: ['context'],
      enabled: canView,
      run: async () => (await import('./new/start-topic')).startTopic(),
    },
  ],
  parts: [
    {
      slot: 'viewport',
      order: 1,
      when: () => areIssuesOpen() && useTopics.getState().hasPins && canView(),
      component: lazy(() => import('./pins/pins')),
    },
    { slot: 'share', when: () => hasModels() && areIssuesOpen(), component: lazy(() => import('./share-note')) },
  ],
  fileHandlers: [
    {
      endings: ['.bcf', '.bcfzip'],
      open: async (file) => (await import('./open-bcf')).openBcfSource(file, file.name),
      openLink: async (link) => (await import('./open-hosted')).openHostedBcf(link),
    },
  ],
  address: topicAddress,
  async modelOpened() {
    if (useTopics.getState().shown && areIssuesOpen())
      await (await import('./view/show-topic')).showTopicWithNewModel();
  },
  modelClosed() {
    // The count of missing elements was of the models that were open then.
    useTopics.setState(({ shown }) => ({ shown: shown && { topic: shown.topic, viewpoint: shown.viewpoint } }));
  },
};
export default feature;
