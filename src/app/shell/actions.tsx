import { Fragment, type ReactElement, type ReactNode } from 'react';
import type { Action, Placement } from '../core/contributions';
import { useLive, useLiveFilter } from '../core/define-store';
import { isEnabled, registry, runAction } from '../core/registry';
import { Button, IconButton } from '../ui/button';
import { MenuItem, MenuSeparator } from '../ui/menu';

const GROUPS: Action['group'][] = ['File', 'Edit', 'Visibility', 'Select', 'View', 'Tools', 'Help'];

export function byGroup(actions: Action[]): { group: string; actions: Action[] }[] {
  const groups = GROUPS.map((group) => ({ group, actions: actions.filter((action) => action.group === group) }));
  return groups.filter((group) => group.actions.length > 0);
}

export function actionsIn(placement: Placement): Action[] {
  return registry.actions.filter((action) => action.placement?.includes(placement));
}

export function ActionButton({ action, caption }: { action: Action; caption?: string }): ReactElement {
  const { id, icon, label, shortcut } = action;
  const isDisabled = !useLive(() => isEnabled(action));
  const pressed = useLive(() => action.checked?.());
  const props = { isDisabled, onPress: () => void runAction(id) };
  return icon ? (
    <IconButton {...props} icon={icon} label={label} caption={caption} shortcut={shortcut} pressed={pressed} />
  ) : (
    <Button {...props} variant="quiet" aria-pressed={pressed}>
      {label}
    </Button>
  );
}

function ActionItem({ action }: { action: Action }): ReactElement {
  const { id, icon, label, shortcut } = action;
  const checked = useLive(() => action.checked?.());
  return (
    <MenuItem label={label} icon={icon} shortcut={shortcut} checked={checked} onAction={() => void runAction(id)} />
  );
}

/** The enabled actions as menu items, with a line between groups. */
export function ActionItems({ actions }: { actions: Action[] }): ReactNode {
  return byGroup(useLiveFilter(actions, isEnabled)).map(({ group, actions: members }, position) => (
    <Fragment key={group}>
      {position > 0 && <MenuSeparator />}
      {members.map((action) => (
        <ActionItem key={action.id} action={action} />
      ))}
    </Fragment>
  ));
}
