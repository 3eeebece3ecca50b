import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { countOfGroup, type Entry, type EntryGroup } from '../../../base/entries';
import { Badge } from '../../ui/feedback';

const SEVERITY_ICONS = { error: CircleAlert, warning: TriangleAlert };

export function GroupCells({ group }: { group: EntryGroup }): ReactElement {
  const { severity, title, description } = group;
  const Icon = severity && SEVERITY_ICONS[severity];
  return (
    <>
      {Icon && <Icon className={`entries-${severity}`} role="img" aria-label={severity} />}
      <span className="truncate entries-group" title={title}>
        {title}
      </span>
      <Badge>{countOfGroup(group).toLocaleString('en')}</Badge>
      <span className="grow truncate muted" title={description}>
        {description}
      </span>
    </>
  );
}

export function EntryCells({ entry: { title, detail } }: { entry: Entry }): ReactElement {
  return (
    <span className="truncate" title={`${title}\n${detail}`.trim()}>
      {title} <span className="muted entries-aside">{detail}</span>
    </span>
  );
}
