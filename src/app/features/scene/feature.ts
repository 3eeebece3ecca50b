import { lazy } from 'react';
import type { Feature } from '../../core/contributions';
import { isInUse, prepareToOpen } from '../../core/loads';
import { useOutlines } from '../../core/outline';
import { useApp } from '../../core/store';
import { currentViewer, useViewerStatus, whenViewer } from '../viewport';
import { AnnotationsNote } from './annotations-note';
import { meshes } from './draw-models';
import { showLettering } from './lettering';
import { syncViewer } from './sync-viewer';
import { addImage, forgetTextures } from './textures';

function sync(): void {
  const viewer = currentViewer();
  if (viewer) syncViewer(viewer);
}

/** The page has had the line to itself by then, and a person takes longer to find a file. */
const IDLE_MS = 2000;

function warmUpIfIdle(): void {
  if (isInUse()) return;
  meshes.warmUp().catch(() => undefined);
  prepareToOpen();
}

function hasNoShapes(): boolean {
  return [...useOutlines.getState().outlines.values()].every(({ data }) => !data.shaped.includes(1));
}

const feature: Feature = {
  parts: [
    { slot: 'viewport', when: hasNoShapes, component: lazy(() => import('./no-shapes-note')) },
    { slot: 'status', order: 60, component: AnnotationsNote },
  ],
  fileHandlers: [{ endings: ['.png', '.jpg', '.jpeg', '.gif', '.bmp'], open: addImage }],
  start() {
    for (const store of [useApp, useOutlines, useViewerStatus]) store.subscribe(sync);
    void whenViewer().then(() => setTimeout(warmUpIfIdle, IDLE_MS));
  },
  prepare: () => meshes.prepare(),
  modelOpened: showLettering,
  modelClosed: forgetTextures,
};
export default feature;
