import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { attempt, dismissNotice, useNotices, type NoticeAction, type ShownNotice } from '../core/notices';
import { useLoads } from '../core/loads';
import { Button, IconButton } from '../ui/button';
import { ProgressBar } from '../ui/feedback';
import './notices.css';

const ICONS = { error: CircleAlert, warning: TriangleAlert, info: Info, success: CircleCheck };

function NoticeCard({ notice }: { notice: ShownNotice }): ReactElement {
  const { id, kind, title, message, code, action, otherAction } = notice;
  const Icon = ICONS[kind];
  const act = (chosen: NoticeAction) => (): void => {
    dismissNotice(id);
    void attempt(() => chosen.run());
  };
  return (
    <div className={`notice notice-${kind} floating`} role={kind === 'error' ? 'alert' : undefined} data-code={code}>
      <Icon aria-hidden />
      <div className="notice-text">
        {title && <strong>{title}</strong>}
        <p>{message}</p>
        <div className="row">
          {action && <Button onPress={act(action)}>{action.label}</Button>}
          {otherAction && (
            <Button variant="quiet" onPress={act(otherAction)}>
              {otherAction.label}
            </Button>
          )}
        </div>
      </div>
      <IconButton icon={X} label="Dismiss" onPress={() => dismissNotice(id)} />
    </div>
  );
}

/** Loads under way, and messages. They stay in reach above a dialog. */
export function Notices(): ReactElement {
  const { loads } = useLoads();
  const { notices } = useNotices();
  return (
    <div className="notices" data-react-aria-top-layer>
      {loads.map(({ load, progress }) => (
        <div key={load.id} className="load floating">
          <ProgressBar
            label={`Opening ${load.name}`}
            progress={{ ...progress, label: `${progress.label} · ${load.name}` }}
            onCancel={load.cancel}
          />
        </div>
      ))}
      <div aria-live="polite">
        {notices.map((notice) => (
          <NoticeCard key={notice.id} notice={notice} />
        ))}
      </div>
    </div>
  );
}
