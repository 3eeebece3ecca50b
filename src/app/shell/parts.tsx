import type { ReactElement, ReactNode } from 'react';
import type { ShellPart, Slot } from '../core/contributions';
import { useLiveFilter, useLiveFilterDeferred } from '../core/define-store';
import { reportError } from '../core/notices';
import { applies, registry } from '../core/registry';
import { Boundary } from './boundary';

const appliesIn = (slot: Slot) => (part: ShellPart) => part.slot === slot && applies(part);

const PANEL_SLOTS: Slot[] = ['canvas', 'left-body', 'right'];

function renderPart(part: ShellPart): ReactElement {
  return (
    <Boundary key={registry.parts.indexOf(part)} onError={PANEL_SLOTS.includes(part.slot) ? undefined : reportError}>
      <part.component />
    </Boundary>
  );
}

export function Parts({ slot }: { slot: Slot }): ReactNode {
  return useLiveFilterDeferred(registry.parts, appliesIn(slot)).map(renderPart);
}

/** The first part that applies, or else the children. */
export function FirstPart({ slot, children }: { slot: Slot; children?: ReactNode }): ReactNode {
  const [part] = useLiveFilter(registry.parts, appliesIn(slot));
  return part ? renderPart(part) : children;
}
