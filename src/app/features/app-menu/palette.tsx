import { Check, Search } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import * as Aria from 'react-aria-components';
import type { ActionId } from '../../core/action-ids';
import { closeDialog } from '../../core/layout';
import { isEnabled, registry, runAction } from '../../core/registry';
import { byGroup } from '../../shell/actions';
import { Shortcut } from '../../ui/button';
import { EmptyState } from '../../ui/feedback';
import './app-menu.css';

function matches(label: string, typed: string): boolean {
  return typed
    .toLowerCase()
    .split(/\s+/)
    .every((word) => label.toLowerCase().includes(word));
}

function run(id: Aria.Key): void {
  closeDialog();
  // Once focus is back where it was, as the action may want to move it.
  requestAnimationFrame(() => setTimeout(() => void runAction(id as ActionId)));
}

export default function Palette(): ReactElement {
  const [typed, setTyped] = useState('');
  const found = registry.actions.filter(
    (action) => action.id !== 'help.palette' && isEnabled(action) && matches(action.label, typed),
  );
  // Enter runs the first, so the closest match leads.
  const groups = typed
    ? [{ group: 'Matches', actions: found.toSorted((a, b) => a.label.length - b.label.length) }]
    : byGroup(found);
  return (
    <Aria.ModalOverlay className="backdrop" isOpen isDismissable onOpenChange={closeDialog}>
      <Aria.Modal className="modal palette">
        <Aria.Dialog className="dialog" aria-label="Commands">
          <Aria.Autocomplete inputValue={typed} onInputChange={setTyped}>
            <Aria.TextField className="palette-field" aria-label="Command" autoFocus>
              <Search aria-hidden />
              <Aria.Input role="combobox" aria-expanded placeholder="Type a command" />
            </Aria.TextField>
            <Aria.ListBox
              className="menu"
              aria-label="Commands"
              onAction={run}
              shouldFocusOnHover
              renderEmptyState={() => <EmptyState title="No such command" />}
            >
              {found.length > 0 &&
                groups.map(({ group, actions }) => (
                  <Aria.ListBoxSection key={group}>
                    <Aria.Header className="field-label">{group}</Aria.Header>
                    {actions.map(({ id, label, icon, shortcut, checked }) => {
                      const Icon = checked?.() ? Check : icon;
                      return (
                        <Aria.ListBoxItem key={id} id={id} className="menu-item" textValue={label}>
                          {Icon ? <Icon aria-hidden /> : <span className="icon-space" />}
                          <span className="grow truncate">{label}</span>
                          {shortcut && <Shortcut keys={shortcut} />}
                        </Aria.ListBoxItem>
                      );
                    })}
                  </Aria.ListBoxSection>
                ))}
            </Aria.ListBox>
          </Aria.Autocomplete>
        </Aria.Dialog>
      </Aria.Modal>
    </Aria.ModalOverlay>
  );
}
