import { useRef, type ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import { useLayout } from '../core/layout';
import { ActionItems, actionsIn } from './actions';

const close = (): void => useLayout.setState({ contextMenu: null });

export function ContextMenu(): ReactNode {
  const point = useLayout((layout) => layout.contextMenu);
  const anchor = useRef<HTMLSpanElement>(null);
  if (!point) return null;
  return (
    <>
      <span ref={anchor} style={{ position: 'fixed', left: point.x, top: point.y }} />
      <Aria.Popover
        className="popover"
        aria-label="Actions"
        triggerRef={anchor}
        placement="bottom start"
        offset={2}
        isOpen
        onOpenChange={close}
        onContextMenu={(event) => event.preventDefault()}
      >
        <Aria.Menu className="menu" aria-label="Actions" autoFocus onClose={close}>
          <ActionItems actions={actionsIn('context')} />
        </Aria.Menu>
      </Aria.Popover>
    </>
  );
}
