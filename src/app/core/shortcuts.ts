import { useLayout } from './layout';
import { isEnabled, registry, runAction } from './registry';

const ON_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);
const KEY_NAMES: Record<string, string> = {
  ...(ON_APPLE ? { Mod: '⌘', Shift: '⇧', Alt: '⌥' } : { Mod: 'Ctrl' }),
  Escape: 'Esc',
  ArrowLeft: '←',
  ArrowRight: '→',
};

export function keyNames(shortcut: string): string[] {
  return shortcut.split(/\+(?=.)/).map((key) => KEY_NAMES[key] ?? key);
}

function matches(shortcut: string, event: KeyboardEvent): boolean {
  const keys = shortcut.split(/\+(?=.)/);
  const key = keys.at(-1)!.toUpperCase();
  // On a layout without Latin letters, the key's place stands for its letter.
  const pressed = /^[ -~]+$/.test(event.key) ? event.key.toUpperCase() : event.code.replace(/^(Key|Digit)/, '');
  // Whether a sign or a digit needs Shift depends on the layout.
  const shiftMatters = /^[A-Z]/.test(key);
  return (
    pressed === key &&
    keys.includes('Mod') === (event.ctrlKey || event.metaKey) &&
    keys.includes('Alt') === event.altKey &&
    (!shiftMatters || keys.includes('Shift') === event.shiftKey)
  );
}

/** Keys that a text field, a menu or a list of options has its own use for. */
function belongsToTarget(event: KeyboardEvent): boolean {
  if (!(event.target instanceof Element)) return false;
  if (event.target.closest('[role=menu], [role=dialog], [data-trigger]')) return true;
  if (/^F\d+$/.test(event.key)) return false;
  const typing = event.target.closest(
    'textarea, [contenteditable], input:not([type=checkbox], [type=radio], [type=range])',
  );
  if (typing) return !(event.ctrlKey || event.metaKey) || /^[acvxyz]$/i.test(event.key);
  return event.key === 'Enter' && event.target.closest('button, a, summary') !== null;
}

export function runShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || useLayout.getState().dialogs.length > 0 || belongsToTarget(event)) return;
  const action = registry.actions.find((one) => one.shortcut && matches(one.shortcut, event) && isEnabled(one));
  if (!action) return;
  event.preventDefault();
  void runAction(action.id);
}
