import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { attempt, dismissNotice, useNotices, type ShownNotice } from '../core/notices';
import { useLoads } from '../core/loads';
import { Button, IconButton } from '../ui/button';
import { ProgressBar } from '../ui/feedback';
import './notices.css';

const ICONS = { error: CircleAlert, warning: TriangleAlert, info: Info, success: CircleCheck };

function NoticeCard({ notice: { id, kind, title, message, code, action } }: { notice: ShownNotice }): ReactElement {
  const Icon = ICONS[kind];
  const act = (): void => {
    dismissNotice(id);
    void attempt(() => action?.run());
  };
  return (
    <div className={`notice notice-${kind} floating`} role={kind === 'error' ? 'alert' : undefined} data-code={code}>
      <Icon aria-hidden />
      <div className="notice-text">
        {title && <strong>{title}</strong>}
        <p>{message}</p>
        {action && <Button onPress={act}>{action.label}</Button>}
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
