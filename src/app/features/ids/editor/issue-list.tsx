import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { IdsIssue } from '../../../../check/ids';
import { FirstFew } from './first-few';

export const isWarning = ({ code }: IdsIssue): boolean => code === 'doubtful';

export function IssueIcon({ warning }: { warning: boolean }): ReactElement {
  const Icon = warning ? TriangleAlert : CircleAlert;
  return (
    <Icon role="img" className={warning ? 'ids-warning' : 'ids-fail'} aria-label={warning ? 'Warning' : 'Error'} />
  );
}

export function IssueList({ issues }: { issues: IdsIssue[] }): ReactElement {
  return (
    <FirstFew items={issues} count={5}>
      {(issue, at) => (
        <p key={at} className={`ids-issue ${isWarning(issue) ? 'ids-warning' : 'ids-fail'}`}>
          <IssueIcon warning={isWarning(issue)} />
          {issue.message}
        </p>
      )}
    </FirstFew>
  );
}
