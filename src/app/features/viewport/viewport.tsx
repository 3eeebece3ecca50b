import { MonitorOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { useLive } from '../../core/define-store';
import { EmptyState } from '../../ui/feedback';
import { useCamera } from './camera-state';
import { useViewerStatus } from './current-viewer';
import { SelectionBox } from './selection-box';
import { startViewer } from './start-viewer';
import { activeTool, useTool } from './tool';
import './viewport.css';

const KEYS_HELP = 'Arrow keys turn the model, and slide it with Shift. Plus and minus zoom. Space clicks the middle.';
const WALK_HINT = 'W A S D to walk, drag to look, Q E for down and up, double-click to go there';

function start(canvas: HTMLCanvasElement | null): void {
  if (canvas && useViewerStatus.getState().status === 'starting') startViewer(canvas);
}

function currentHint(): string {
  if (useViewerStatus.getState().status === 'restarting') return 'The graphics were reset. Restoring the view…';
  return activeTool()?.hint() ?? (useCamera.getState().walking ? WALK_HINT : '');
}

export default function Viewport(): ReactElement {
  const unavailable = useViewerStatus(({ status }) => status === 'unavailable');
  const hasTool = useTool(({ tool }) => tool !== null);
  const hint = useLive(currentHint);
  return (
    <div className="viewport">
      <canvas
        ref={start}
        role="application"
        aria-label="3D view"
        aria-description={KEYS_HELP}
        tabIndex={0}
        hidden={unavailable}
        data-tool={hasTool || undefined}
      />
      <span className="viewport-aim" />
      <SelectionBox />
      <p className="viewport-hint" aria-live="polite">
        {hint && <span>{hint}</span>}
      </p>
      {unavailable && (
        <EmptyState icon={MonitorOff} title="The 3D view needs WebGL 2">
          This browser has it turned off or lacks it. The tree, the properties and the checks still work. To see the
          model, turn on graphics acceleration or use another browser.
        </EmptyState>
      )}
    </div>
  );
}
