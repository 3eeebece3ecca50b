import { ChevronDown, Info, ListTree, type LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import type { Panel } from '../core/contributions';
import { useLiveDeferred, useLiveFilter, useLiveFilterDeferred } from '../core/define-store';
import { closeDock, openDock, useLayout, type PhoneSheet } from '../core/layout';
import { applies, registry } from '../core/registry';
import { isInUse } from '../core/loads';
import { IconButton } from '../ui/button';
import { Spinner } from '../ui/feedback';
import { Boundary } from './boundary';
import { Parts } from './parts';
import './dock.css';

export function useDockTab(): Panel | undefined {
  const chosen = useLayout((layout) => layout.dockTab);
  return useLiveFilter(registry.dockTabs, applies).find(({ id }) => id === chosen);
}

export function Dock({ tab }: { tab: Panel }): ReactElement {
  return (
    <section className="dock fill" aria-label={tab.label}>
      <Boundary key={tab.id} waiting={<Spinner />}>
        <tab.component />
      </Boundary>
    </section>
  );
}

interface BarButtonProps {
  label: string;
  icon?: LucideIcon;
  open: boolean;
  onPress(): void;
}

function BarButton({ label, icon: Icon, open, onPress }: BarButtonProps): ReactElement {
  return (
    <Aria.Button className="dock-button" aria-expanded={open} onPress={onPress}>
      {Icon && <Icon aria-hidden />}
      {label}
    </Aria.Button>
  );
}

/** The strip at the foot of the page. On a phone it also raises the side panels, as sheets. */
export function DockBar({ phone }: { phone: boolean }): ReactNode {
  const tabs = useLiveFilterDeferred(registry.dockTabs, applies);
  const sheet = useLayout((layout) => layout.sheet);
  const inUse = useLiveDeferred(isInUse);
  const chosen = useDockTab();
  const openTab = !phone || sheet === 'dock' ? chosen : undefined;
  if (!inUse && !openTab) return null;
  const sheetButton = (side: PhoneSheet, label: string, icon: LucideIcon): ReactElement => (
    <BarButton
      label={label}
      icon={icon}
      open={sheet === side}
      onPress={() => useLayout.setState({ sheet: sheet === side ? null : side })}
    />
  );
  return (
    <footer className="dock-bar">
      <Aria.Toolbar className="dock-buttons" aria-label="Panels">
        {phone && inUse && sheetButton('left', 'Model', ListTree)}
        {phone && inUse && sheetButton('right', 'Properties', Info)}
        {tabs.map((tab) => (
          <BarButton
            key={tab.id}
            label={tab.label}
            icon={tab.icon}
            open={tab === openTab}
            onPress={() => (tab === openTab ? closeDock() : openDock(tab.id))}
          />
        ))}
      </Aria.Toolbar>
      {!phone && (
        <div className="dock-status">
          <Parts slot="status" />
          {openTab && <IconButton icon={ChevronDown} label="Close the dock" onPress={closeDock} />}
        </div>
      )}
    </footer>
  );
}
