import { FolderOpen, House, Layers, Link, X } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { showDialog, useLayout } from '../../core/layout';
import { hasModels, modelById } from '../../core/store';
import { closeAllModels } from '../../core/close-model';
import { listenForDrops } from './drop';
import { DropHint } from './drop-hint';
import { FileInput, pickFiles } from './file-input';
import { rememberLink } from './recent-links';
import { openSample, SAMPLE_URL } from './sample';
import { Welcome } from './welcome';

const LinkDialog = lazy(() => import('./link-dialog'));

/** The links that the `lintel` command serves end with the command. */
function isWorthRemembering(link: string): boolean {
  const servedByCommand = location.hostname === '127.0.0.1' && new URL(link).origin === location.origin;
  return link !== SAMPLE_URL && !servedByCommand && !useLayout.getState().viewportOnly;
}

const feature: Feature = {
  actions: [
    {
      id: 'open.file',
      label: 'Open file…',
      group: 'File',
      icon: FolderOpen,
      shortcut: 'Mod+O',
      placement: ['menu'],
      order: 1,
      run: () => pickFiles(),
    },
    {
      id: 'open.add',
      label: 'Add a model…',
      group: 'File',
      icon: Layers,
      placement: ['menu'],
      order: 1,
      enabled: hasModels,
      run: () => pickFiles({ add: true }),
    },
    {
      id: 'open.link',
      label: 'Open link…',
      group: 'File',
      icon: Link,
      placement: ['menu'],
      order: 2,
      run: () => showDialog(<LinkDialog />),
    },
    {
      id: 'open.sample',
      label: 'Open the sample',
      group: 'File',
      icon: House,
      placement: ['menu'],
      order: 3,
      run: openSample,
    },
    {
      id: 'open.close',
      label: 'Close all models',
      group: 'File',
      icon: X,
      placement: ['menu'],
      order: 90,
      enabled: hasModels,
      run: closeAllModels,
    },
  ],
  parts: [
    { slot: 'welcome', component: Welcome },
    { slot: 'page', component: FileInput },
    { slot: 'page', component: DropHint },
  ],
  start: listenForDrops,
  modelOpened(model) {
    const link = modelById(model)?.url;
    if (link && isWorthRemembering(link)) rememberLink(link);
  },
};
export default feature;
