import { useMemo, type ReactElement } from 'react';
import type { IdsReport, SpecificationResult } from '../../../../check/ids';
import { failureEntries } from '../../../../check/ids/report/failure-entries';
import { formatReport } from '../../../../check/ids/report/format-report';
import { download, withoutEnding } from '../../../core/download';
import { modelById } from '../../../core/store';
import { EmptyState } from '../../../ui/feedback';
import { MenuItem } from '../../../ui/menu';
import { EntryListView } from '../../coordination';
import { ResultActions } from '../../topics';

interface FailureListProps {
  model: number;
  whole: IdsReport;
  /** The one specification to list. By default, all. */
  only?: SpecificationResult;
}

export function FailureList({ model, whole, only }: FailureListProps): ReactElement {
  const name = modelById(model)?.name ?? '';
  const report = useMemo(
    () => (only ? { ...whole, status: only.status, specifications: [only] } : whole),
    [whole, only],
  );
  const list = useMemo(() => failureEntries(report, { number: model, name }), [report, model, name]);
  const fileName = `${withoutEnding(name)}-ids-report`;
  const saveJson = (): void => download(`${fileName}.json`, formatReport(report, 'json', name), 'application/json');
  const saveText = (): void => download(`${fileName}.txt`, formatReport(report, 'console', name), 'text/plain');
  return (
    <EntryListView
      label="Failures"
      groups={list.groups}
      empty={<EmptyState title="No element fails" />}
      renderActions={(groups) => (
        <ResultActions
          list={{ ...list, groups }}
          fileName={fileName}
          writeHtml={() => formatReport(report, 'html', name)}
        >
          <MenuItem label="JSON" onAction={saveJson} />
          <MenuItem label="Text" onAction={saveText} />
        </ResultActions>
      )}
    />
  );
}
