import { viewPart } from '../../core/view/parts';
import { goHome } from './camera-actions';
import { currentViewer } from './current-viewer';
import { openCard, setTool } from './tool';

export const cameraPart = viewPart({
  withCamera: true,
  read: () => currentViewer()?.navigator.standpoint(),
  write: (standpoint) => void (standpoint && currentViewer()?.navigator.returnTo(standpoint)),
  reset() {
    setTool(null);
    openCard(null);
    const viewer = currentViewer();
    viewer?.navigator.stopWalking();
    viewer?.navigator.setProjection('perspective');
    goHome();
  },
});
