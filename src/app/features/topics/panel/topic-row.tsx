import { MessageSquare } from 'lucide-react';
import type { ReactElement } from 'react';
import { Badge } from '../../../ui/feedback';
import { isSettled } from '../status';
import type { TopicEntry } from './arrange-topics';
import { SnapshotImage } from './snapshot-image';

export function TopicRow({ entry: { topic, title, number } }: { entry: TopicEntry }): ReactElement {
  const { type, priority, assignedTo, labels, status, comments, viewpoints } = topic;
  const facts = [type, priority, assignedTo, ...labels].filter(Boolean).join(' · ');
  return (
    <>
      <SnapshotImage className="topic-thumbnail" snapshot={viewpoints.find(({ snapshot }) => snapshot)?.snapshot} />
      <span className="grow topic-lines">
        <span className="truncate" title={title}>
          <span className="muted">{number}</span> <strong>{title}</strong>
        </span>
        <span className="truncate muted small">{facts}</span>
      </span>
      {comments.length > 0 && (
        <Badge>
          <MessageSquare role="img" aria-label="Comments" />
          {comments.length}
        </Badge>
      )}
      {status && (
        <Badge tone={isSettled(topic) ? 'success' : 'accent'}>
          <span className="truncate topic-status">{status}</span>
        </Badge>
      )}
    </>
  );
}
