import type { Viewer } from '../../../viewer/viewer';
import { defineStore } from '../../core/define-store';

type ViewerStatus = 'starting' | 'running' | 'restarting' | 'unavailable';

export const useViewerStatus = defineStore<{ status: ViewerStatus }>({ status: 'starting' });

let viewer: Viewer | null = null;
let waiting: ((viewer: Viewer | null) => void)[] = [];

export const currentViewer = (): Viewer | null => viewer;
export const hasViewer = (): boolean => ['running', 'restarting'].includes(useViewerStatus.getState().status);

/** The viewer once it has started, or null once it is known that the browser cannot draw. */
export function whenViewer(): Promise<Viewer | null> {
  if (useViewerStatus.getState().status !== 'starting') return Promise.resolve(viewer);
  return new Promise((resolve) => waiting.push(resolve));
}

export function setViewer(started: Viewer | null): void {
  viewer = started;
  useViewerStatus.setState({ status: started ? 'running' : 'unavailable' });
  for (const resolve of waiting) resolve(started);
  waiting = [];
}
