import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import { keyNames } from '../core/shortcuts';

interface ButtonProps extends Omit<Aria.ButtonProps, 'children' | 'className'> {
  variant?: 'primary' | 'plain' | 'quiet' | 'danger';
  icon?: LucideIcon;
  className?: string;
  children: ReactNode;
}

export function Button({
  variant = 'plain',
  icon: Icon,
  className = '',
  children,
  ...props
}: ButtonProps): ReactElement {
  return (
    <Aria.Button {...props} className={`button button-${variant} ${className}`}>
      {Icon && <Icon aria-hidden />}
      {children}
    </Aria.Button>
  );
}

export function Shortcut({ keys }: { keys: string }): ReactElement {
  return (
    <span className="shortcut" aria-hidden>
      {keyNames(keys).map((name) => (
        <kbd key={name}>{name}</kbd>
      ))}
    </span>
  );
}

interface IconButtonProps extends Omit<Aria.ButtonProps, 'children' | 'className'> {
  icon: LucideIcon;
  label: string;
  /** A word of the label, shown under the icon where the toolbar has room. */
  caption?: string;
  shortcut?: string;
  /** Makes it a toggle. */
  pressed?: boolean;
  className?: string;
}

export function IconButton({
  icon: Icon,
  label,
  caption,
  shortcut,
  pressed,
  className = '',
  ...props
}: IconButtonProps): ReactElement {
  return (
    <Aria.TooltipTrigger delay={500} closeDelay={0}>
      <Aria.Button {...props} aria-label={label} aria-pressed={pressed} className={`icon-button ${className}`}>
        <Icon aria-hidden />
        {caption && <span className="icon-caption">{caption}</span>}
      </Aria.Button>
      <Aria.Tooltip className="tooltip" offset={6}>
        {label}
        {shortcut && <Shortcut keys={shortcut} />}
      </Aria.Tooltip>
    </Aria.TooltipTrigger>
  );
}
