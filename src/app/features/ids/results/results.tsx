import { CircleCheck, CircleX, ClipboardCheck, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { IdsReport, SpecificationResult, Status } from '../../../../check/ids';
import { countSummary, overallSummary } from '../../../../check/ids/report/summary';
import { useApp } from '../../../core/store';
import { EmptyState, Spinner } from '../../../ui/feedback';
import { useIds } from '../ids-store';
import { SpecificationList } from '../specification-list';
import { FailureList } from './failure-list';
import { useShownResult } from './shown-result';

function StatusIcon({ status }: { status: Status }): ReactElement {
  const Icon = status === 'pass' ? CircleCheck : CircleX;
  return <Icon role="img" className={`ids-${status}`} aria-label={status === 'pass' ? 'Passes' : 'Fails'} />;
}

function ResultRow({ result }: { result: SpecificationResult }): ReactElement {
  return (
    <>
      <StatusIcon status={result.status} />
      <span className="grow truncate" title={result.name}>
        {result.name}
      </span>
      <span className="muted" title={countSummary(result)}>
        {result.passed}/{result.applicable}
      </span>
    </>
  );
}

function Overview({ report }: { report: IdsReport }): ReactElement {
  const empty = report.specifications.filter(({ message }) => message).length;
  return (
    <div className="ids-summary">
      <p>
        <strong>{report.info.title}</strong> <span className="muted">{overallSummary(report)}</span>
      </p>
      {empty > 0 && <p className="ids-fail">Specifications that fail because they find no element: {empty}.</p>}
      {report.warnings.map(({ message }, at) => (
        <p key={at} className="ids-issue ids-warning">
          <TriangleAlert aria-hidden />
          {message}
        </p>
      ))}
    </div>
  );
}

function Summary({ result }: { result: SpecificationResult }): ReactElement {
  return (
    <div className="ids-summary">
      <p>
        <strong>{result.name}</strong> <span className="muted">{countSummary(result)}</span>
      </p>
      <p className="muted">
        Applies to {result.appliesTo} ({result.cardinality})
      </p>
      {result.description && <p>{result.description}</p>}
      {result.instructions && <p>{result.instructions}</p>}
      {result.message && <p className="ids-fail">{result.message}</p>}
    </div>
  );
}

export function Results(): ReactElement {
  const shown = useShownResult();
  const current = useIds((state) => state.current);
  const isRunning = useIds((state) => state.progress !== null);
  const hasModels = useApp((state) => state.models.length > 0);
  if (!shown) {
    const hint = hasModels ? 'Press Check to test the open models.' : 'Open a model to check it against this IDS.';
    return isRunning ? <Spinner /> : <EmptyState icon={ClipboardCheck} title="Nothing is checked yet" hint={hint} />;
  }
  const { report, model } = shown;
  const result = current === null ? undefined : report.specifications.at(current);
  const overall = (
    <>
      <StatusIcon status={report.status} />
      <strong className="grow truncate">{overallSummary(report)}</strong>
    </>
  );
  return (
    <div className="ids-panes">
      <SpecificationList
        count={report.specifications.length}
        renderRow={(position) => (position === null ? overall : <ResultRow result={report.specifications[position]} />)}
      />
      <div className="fill">
        {result ? <Summary result={result} /> : <Overview report={report} />}
        <FailureList key={`${model} ${current}`} model={model} whole={report} only={result} />
      </div>
    </div>
  );
}
