import type { ReactElement } from 'react';
import type { Check } from '../../../check/checks';
import { PART_TITLES, STATUS_WORDS, statusSummary } from '../../../check/verdict';
import { Dialog } from '../../ui/dialog';
import { Badge } from '../../ui/feedback';

const STATUS_ORDER = Object.keys(STATUS_WORDS);

function StatusBadge({ check: { status, part, findings } }: { check: Check }): ReactElement {
  if (status !== 'failed')
    return <Badge tone={status === 'passed' ? 'success' : 'neutral'}>{STATUS_WORDS[status]}</Badge>;
  return <Badge tone={part === 'normative' ? 'danger' : 'warning'}>failed: {findings.toLocaleString('en')}</Badge>;
}

export function RuleListDialog({ checks }: { checks: Check[] }): ReactElement {
  const parts = (['normative', 'practice', 'view'] as const).filter((part) =>
    checks.some((check) => check.part === part),
  );
  return (
    <Dialog title="Rule by rule" size="medium">
      <div className="stack" role="region" aria-label="Rules" tabIndex={0}>
        <p className="muted">
          Lintel checks buildingSMART's published rules on this device. The result is no certificate.
        </p>
        {parts.map((part) => {
          const own = checks.filter((check) => check.part === part);
          own.sort((a, b) => STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status));
          return (
            <table key={part} className="checks-rules">
              <caption>
                <strong>{PART_TITLES[part]}</strong> <span className="muted">{statusSummary(own)}</span>
              </caption>
              <tbody>
                {own.map((check) => (
                  <tr key={check.rule}>
                    <th scope="row">{check.rule}</th>
                    <td>{check.title}</td>
                    <td>
                      <StatusBadge check={check} />
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          );
        })}
      </div>
    </Dialog>
  );
}
