import { Download, HardDrive } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { defineStore } from '../../core/define-store';
import { showDialog } from '../../core/layout';
import { attempt } from '../../core/notices';
import { openLocalFiles } from '../open';
import { keepOffline } from './updates';

// Only Chromium has these two, so TypeScript has no types for them.
interface InstallOffer extends Event {
  prompt(): Promise<unknown>;
}
interface LaunchQueue {
  setConsumer(consume: (launch: { files: FileSystemFileHandle[] }) => void): void;
}

const StorageDialog = lazy(() => import('./storage-dialog'));
const useInstall = defineStore<{ offer?: InstallOffer }>({});

async function install(): Promise<void> {
  await useInstall.getState().offer?.prompt();
  useInstall.setState({ offer: undefined });
}

const feature: Feature = {
  actions: [
    {
      id: 'offline.cache',
      label: 'Cache on this device…',
      group: 'Help',
      icon: HardDrive,
      placement: ['menu'],
      order: 95,
      run: () => showDialog(<StorageDialog />),
    },
    {
      id: 'offline.install',
      label: 'Install Lintel',
      group: 'Help',
      icon: Download,
      placement: ['menu'],
      order: 96,
      enabled: () => useInstall.getState().offer !== undefined,
      run: install,
    },
  ],
  start() {
    addEventListener('beforeinstallprompt', (offer) => useInstall.setState({ offer: offer as InstallOffer }));
    (window as { launchQueue?: LaunchQueue }).launchQueue?.setConsumer(
      ({ files }) =>
        void attempt(async () => openLocalFiles(await Promise.all(files.map((handle) => handle.getFile())))),
    );
    // Where the browser allows no service worker, as over plain http, the app simply needs the network.
    if (import.meta.env.PROD && window.top === window) keepOffline().catch(() => undefined);
  },
};
export default feature;
