import { Check, type LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import { Shortcut } from './button';

interface MenuProps {
  /** A `Button` or an `IconButton`. */
  trigger: ReactElement;
  placement?: Aria.PopoverProps['placement'];
  /** A quiet line under the items. */
  note?: string;
  children: ReactNode;
}

export function Menu({ trigger, placement = 'bottom start', note, children }: MenuProps): ReactElement {
  return (
    <Aria.MenuTrigger>
      {trigger}
      <Aria.Popover className="popover" placement={placement} offset={6}>
        <Aria.Menu className="menu">{children}</Aria.Menu>
        {note && <p className="menu-note muted small">{note}</p>}
      </Aria.Popover>
    </Aria.MenuTrigger>
  );
}

interface MenuItemProps {
  label: string;
  icon?: LucideIcon;
  shortcut?: string;
  /** Makes it a toggle. */
  checked?: boolean;
  isDisabled?: boolean;
  onAction(): void;
}

export function MenuItem({ label, icon, shortcut, checked, ...props }: MenuItemProps): ReactElement {
  const Icon = checked ? Check : icon;
  const item = (
    <Aria.MenuItem {...props} id={label} className="menu-item" textValue={label}>
      {Icon ? <Icon aria-hidden /> : <span className="icon-space" />}
      <span className="grow truncate">{label}</span>
      {shortcut && <Shortcut keys={shortcut} />}
    </Aria.MenuItem>
  );
  if (checked === undefined) return item;
  // A section of its own gives the item the role and state of a checkbox.
  return (
    <Aria.MenuSection
      aria-label={label}
      selectionMode="multiple"
      selectedKeys={checked ? [label] : []}
      shouldCloseOnSelect
    >
      {item}
    </Aria.MenuSection>
  );
}

export function MenuSeparator(): ReactElement {
  return <Aria.Separator className="menu-separator" />;
}
