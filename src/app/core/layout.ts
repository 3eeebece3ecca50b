import { useCallback, useMemo, useSyncExternalStore, type ReactElement } from 'react';
import { defineStore } from './define-store';
import { SCREENS, type ScreenName } from './screens';

export type PhoneSheet = 'left' | 'right' | 'dock';

interface Layout {
  /** Only the viewport is drawn, as in a frame on another site. */
  viewportOnly: boolean;
  leftOpen: boolean;
  rightOpen: boolean;
  leftView: string;
  /** The open tab of the dock. */
  dockTab: string | null;
  coordinationTab: string;
  /** On a phone, the one panel that is up. */
  sheet: PhoneSheet | null;
  /** The last is on top. */
  dialogs: ReactElement[];
  contextMenu: { x: number; y: number } | null;
}

export const useLayout = defineStore<Layout>({
  viewportOnly: false,
  leftOpen: true,
  rightOpen: true,
  leftView: 'structure',
  dockTab: null,
  coordinationTab: 'issues',
  sheet: null,
  dialogs: [],
  contextMenu: null,
});

export const isPhone = (): boolean => matchMedia(SCREENS.phone).matches;

export function useScreen(name: ScreenName): boolean {
  const query = useMemo(() => matchMedia(SCREENS[name]), [name]);
  const watch = useCallback(
    (listener: () => void) => {
      query.addEventListener('change', listener);
      return () => query.removeEventListener('change', listener);
    },
    [query],
  );
  return useSyncExternalStore(watch, () => query.matches);
}

export function openDock(tab: string): void {
  useLayout.setState({ dockTab: tab, sheet: 'dock' });
}

export function openCoordination(tab: string): void {
  useLayout.setState({ coordinationTab: tab });
  openDock('coordination');
}

export function closeDock(): void {
  useLayout.setState(({ sheet }) => ({ dockTab: null, sheet: sheet === 'dock' ? null : sheet }));
}

export function openPanel(side: 'left' | 'right'): void {
  useLayout.setState(side === 'left' ? { leftOpen: true, sheet: side } : { rightOpen: true, sheet: side });
}

/** Shows an element whose root is a `Dialog`. It may be lazy. */
export function showDialog(dialog: ReactElement): void {
  useLayout.setState(({ dialogs }) => ({ dialogs: [...dialogs, dialog] }));
}

export function closeDialog(): void {
  useLayout.setState(({ dialogs }) => ({ dialogs: dialogs.slice(0, -1) }));
}

/** Offers the `context` actions at a point of the window. Select what was clicked first. */
export function openContextMenu(x: number, y: number): void {
  useLayout.setState({ contextMenu: { x, y } });
}
