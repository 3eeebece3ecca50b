import { CircleAlert, type LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import { messageOf } from '../../base/errors';
import type { Progress } from '../../base/progress';
import { Button } from './button';

interface EmptyStateProps {
  icon?: LucideIcon;
  title: string;
  /** A sentence on what to do. */
  hint?: string;
  /** Buttons. */
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, hint, children }: EmptyStateProps): ReactElement {
  return (
    <div className="empty-state">
      {Icon && <Icon aria-hidden />}
      <strong>{title}</strong>
      {hint && <p>{hint}</p>}
      {children && <div className="row">{children}</div>}
    </div>
  );
}

export function ErrorState({ error }: { error: unknown }): ReactElement {
  return (
    <div role="alert" className="fill">
      <EmptyState icon={CircleAlert} title="This could not be shown" hint={messageOf(error)} />
    </div>
  );
}

/** Appears only after a moment, so that quick work shows nothing. */
export function Spinner({ label = 'Loading' }: { label?: string }): ReactElement {
  return <Aria.ProgressBar className="spinner" aria-label={label} isIndeterminate />;
}

interface ProgressBarProps {
  label: string;
  progress: Progress;
  onCancel?(): void;
}

export function ProgressBar({ label, progress, onCancel }: ProgressBarProps): ReactElement {
  const { done, total } = progress;
  return (
    <div className="row">
      <Aria.ProgressBar
        className="progress"
        aria-label={label}
        value={done}
        maxValue={total || 1}
        isIndeterminate={!total}
      >
        {({ percentage, valueText }) => (
          <>
            <span className="truncate">{progress.label ?? label}</span>
            <span className="muted">{valueText}</span>
            <span className="progress-track">
              <span style={total ? { width: `${percentage}%` } : undefined} />
            </span>
          </>
        )}
      </Aria.ProgressBar>
      {onCancel && <Button onPress={onCancel}>Cancel</Button>}
    </div>
  );
}

interface BadgeProps {
  tone?: 'neutral' | 'accent' | 'success' | 'warning' | 'danger';
  title?: string;
  children: ReactNode;
}

export function Badge({ tone = 'neutral', title, children }: BadgeProps): ReactElement {
  return (
    <span className={`badge badge-${tone}`} title={title}>
      {children}
    </span>
  );
}
