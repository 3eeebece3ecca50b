import { FileText, Plus } from 'lucide-react';
import { useCallback, useMemo, type ReactElement } from 'react';
import type { IdsDocument, IdsIssue } from '../../../../check/ids';
import { service } from '../../../../worker/client';
import { TaskRequest } from '../../../../worker/task';
import { useAnswer } from '../../../core/use-async';
import { Button } from '../../../ui/button';
import { addSpecification } from '../documents';
import { useIds } from '../ids-store';
import { SpecificationList } from '../specification-list';
import { InfoForm } from './info-form';
import { IssueIcon, isWarning } from './issue-list';
import { SpecificationForm } from './specification-form';
import { useSettled } from '../../../core/use-settled';

const ids = service('ids');
const SETTLE_MS = 300;

/** The document's issues by the position of their specification; its own are under `null`. */
function useIssues(document: IdsDocument): Map<number | null, IdsIssue[]> {
  // A large document takes a while to send, so it waits for a longer pause.
  const settled = useSettled(document, SETTLE_MS + document.specifications.length / 5);
  const { value } = useAnswer(useCallback((signal) => ids.validate(settled, new TaskRequest(signal)), [settled]));
  return useMemo(() => {
    const issues = new Map<number | null, IdsIssue[]>();
    for (const issue of value ? [...value.errors, ...value.warnings] : []) {
      const position = issue.specification ?? null;
      if (!issues.has(position)) issues.set(position, []);
      issues.get(position)!.push(issue);
    }
    return issues;
  }, [value]);
}

export function IdsEditor({ document }: { document: IdsDocument }): ReactElement {
  const current = useIds((state) =>
    state.current !== null && state.current < document.specifications.length ? state.current : null,
  );
  const issues = useIssues(document);
  const { info, specifications } = document;
  const renderRow = (position: number | null): ReactElement => (
    <>
      {position === null && <FileText aria-hidden />}
      {position === null ? (
        <strong className="grow truncate">{info.title || 'Untitled'}</strong>
      ) : (
        <span className="grow truncate">{specifications[position].name || 'Unnamed'}</span>
      )}
      {issues.has(position) && <IssueIcon warning={issues.get(position)!.every(isWarning)} />}
    </>
  );
  return (
    <div className="ids-panes">
      <SpecificationList count={specifications.length} renderRow={renderRow}>
        <Button variant="quiet" icon={Plus} onPress={() => addSpecification()}>
          Add a specification
        </Button>
      </SpecificationList>
      <div key={current} className="scroll padded stack ids-form">
        {current === null ? (
          <InfoForm info={info} issues={issues.get(null) ?? []} />
        ) : (
          <SpecificationForm specifications={specifications} position={current} issues={issues.get(current) ?? []} />
        )}
      </div>
    </div>
  );
}
