import { useCallback, type ReactElement } from 'react';
import { countOfGroup, type EntryGroup } from '../../../base/entries';
import type { Finding } from '../../../check/findings';
import { CODE_TITLES, subjectOf } from '../../../check/group-findings';
import { countOf } from '../../../check/wording';
import { useAnswer } from '../../core/use-async';
import { inspectRecord } from '../inspector';
import { openReference } from '../reference';
import { Button } from '../../ui/button';
import { checks } from './check-store';

/** The page of the standard that explains a finding, and the line to mark on it. */
function topicOf({ kind, code, rule, class: className, attribute }: Finding): [string, string?] | undefined {
  if (kind === 'header' || code === 'set-name' || code === 'unknown-class' || !className) return undefined;
  if (kind === 'normative' || kind === 'view') return [className, attribute ?? undefined];
  if (code === 'global-rule') return [className, rule!];
  return rule ? (rule.split('.') as [string, string?]) : [className, attribute ?? undefined];
}

export function FindingDetail({ model, finding }: { model: number; finding: Finding }): ReactElement {
  const { id, attribute, code, rule, line, message } = finding;
  // The record with a repeated id is the ignored one, which the index does not give.
  const recordId = code === 'duplicate-id' ? null : id;
  const ask = useCallback(
    async () => (recordId === null ? undefined : checks.recordOf(model, recordId, attribute)),
    [model, recordId, attribute],
  );
  const record = useAnswer(ask).value;
  const topic = topicOf(finding);
  return (
    <>
      <div>
        <h3>{subjectOf(finding) || 'The file'}</h3>
        <p className="muted small">{[rule ?? CODE_TITLES[code], line && `line ${line}`].filter(Boolean).join(' · ')}</p>
      </div>
      <p>{message}</p>
      {record && (
        <pre className="checks-record">
          {record.before}
          {record.marked && <mark>{record.marked}</mark>}
          {record.after}
        </pre>
      )}
      <div className="row">
        {record && id !== null && <Button onPress={() => inspectRecord({ model, id })}>Inspect the record</Button>}
        {topic && <Button onPress={() => openReference(model, ...topic)}>Look it up</Button>}
      </div>
    </>
  );
}

export function GroupDetail({ group }: { group: EntryGroup }): ReactElement {
  const { title, severity = 'error', entries, unlisted } = group;
  const total = countOfGroup(group);
  return (
    <>
      <div>
        <h3>{title}</h3>
        <p className="muted small">
          {countOf(total, severity)}
          {Boolean(unlisted) && `, of which ${entries.length.toLocaleString('en')} are listed`}
        </p>
      </div>
      {entries.length > 0 && <p>{total > 1 ? `The first: ${entries[0].detail}` : entries[0].detail}</p>}
    </>
  );
}
