import { lazy, type ReactElement, type ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useLiveDeferred } from '../core/define-store';
import { closeDialog, useLayout, useScreen } from '../core/layout';
import { reportError } from '../core/notices';
import { isInUse } from '../core/loads';
import { Boundary } from './boundary';
import { ContextMenu } from './context-menu';
import { Dock, DockBar, useDockTab } from './dock';
import './frame.css';
import { ShellHeader } from './header';
import { FirstPart, Parts } from './parts';
import { ShellStage } from './stage';

const SIDE = { className: 'pane', minSize: 220, maxSize: '45%', groupResizeBehavior: 'preserve-pixel-size' } as const;

const BrowserPanel = lazy(() => import('./browser-panel'));

function LeftPanel(): ReactElement {
  return (
    <Boundary>
      <BrowserPanel />
    </Boundary>
  );
}

function RightPanel(): ReactElement {
  return (
    <div className="side-panel fill">
      <FirstPart slot="right" />
    </div>
  );
}

/** The stage keeps its place in the tree at every width, so that its canvas is never made anew. */
function Workspace({ phone }: { phone: boolean }): ReactElement {
  const { viewportOnly, leftOpen, rightOpen, sheet } = useLayout();
  const inUse = useLiveDeferred(isInUse);
  const sideways = useScreen('sideways');
  const tab = useDockTab();
  const sides = inUse && !phone && !viewportOnly;
  const dock = tab && <Dock tab={tab} />;
  const sheets = { left: inUse && <LeftPanel />, right: inUse && <RightPanel />, dock };
  const below = !viewportOnly && (phone ? sheet && sheets[sheet] : dock);
  return (
    <Group className="workspace" orientation={sideways ? 'horizontal' : 'vertical'}>
      <Panel id="upper" className="pane" minSize={120}>
        <Group>
          {sides && leftOpen && (
            <>
              <Panel id="left" {...SIDE} defaultSize={Math.min(300, innerWidth * 0.24)}>
                <LeftPanel />
              </Panel>
              <Separator className="splitter" aria-label="Width of the left panel" />
            </>
          )}
          <Panel id="stage" className="pane" minSize={phone || viewportOnly ? 0 : 300}>
            <ShellStage />
          </Panel>
          {sides && rightOpen && (
            <>
              <Separator className="splitter" aria-label="Width of the right panel" />
              <Panel id="right" {...SIDE} defaultSize={Math.min(360, innerWidth * 0.29)}>
                <RightPanel />
              </Panel>
            </>
          )}
        </Group>
      </Panel>
      {below && (
        <>
          <Separator
            className="splitter splitter-dock"
            aria-label={sideways ? 'Width of the panel' : 'Height of the lower panel'}
          />
          <Panel id="lower" className="pane" minSize={120} defaultSize={sideways ? '45%' : phone ? '55%' : '40%'}>
            {below}
          </Panel>
        </>
      )}
    </Group>
  );
}

function onDialogError(error: unknown): void {
  closeDialog();
  reportError(error);
}

function Dialogs(): ReactNode {
  return useLayout((layout) => layout.dialogs).map((dialog, position) => (
    <Boundary key={position} onError={onDialogError}>
      {dialog}
    </Boundary>
  ));
}

export function Shell(): ReactElement {
  const viewportOnly = useLayout((layout) => layout.viewportOnly);
  const phone = useScreen('phone');
  return (
    <div className="frame">
      {!viewportOnly && <ShellHeader />}
      <main className="fill">
        <Workspace phone={phone} />
      </main>
      {!viewportOnly && <DockBar phone={phone} />}
      <Parts slot="page" />
      <ContextMenu />
      <Dialogs />
    </div>
  );
}
