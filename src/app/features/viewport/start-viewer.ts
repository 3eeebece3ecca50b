import { Viewer } from '../../../viewer/viewer';
import { useFreeArea } from '../../core/free-area';
import { hover } from '../../core/selection';
import { useCamera } from './camera-state';
import { connectInput } from './canvas-input';
import { setViewer, useViewerStatus } from './current-viewer';

/** Starts the one viewer of the page. It lives as long as the page does. */
export function startViewer(canvas: HTMLCanvasElement): void {
  const viewer = new Viewer(canvas);
  const root = document.documentElement;
  const followTheme = (): void => viewer.setTheme(root.dataset.theme === 'dark' ? 'dark' : 'light');
  new MutationObserver(followTheme).observe(root, { attributeFilter: ['data-theme'] });
  followTheme();

  viewer.navigator.setFreeArea(useFreeArea.getState());
  useFreeArea.subscribe((insets) => viewer.navigator.setFreeArea(insets));

  viewer.contextLost.listen((lost) => useViewerStatus.setState({ status: lost ? 'restarting' : 'running' }));
  viewer.finished.listen((detail) => canvas.dispatchEvent(new CustomEvent('lintel:frame', { detail, bubbles: true })));
  viewer.navigator.changed.listen(() => {
    const { rig, walk } = viewer.navigator;
    if (walk) hover(null);
    const camera = { projection: rig.projection, walking: walk !== undefined };
    const before = useCamera.getState();
    if (camera.projection !== before.projection || camera.walking !== before.walking) useCamera.setState(camera);
  });
  connectInput(viewer);
  setViewer(viewer);
  void viewer.started.then((canDraw) => {
    if (canDraw) return;
    setViewer(null);
    viewer.dispose();
  });
}
