import { CircleCheck, TriangleAlert } from 'lucide-react';
import { useMemo, type ComponentProps, type ReactElement } from 'react';
import type { ClashGrouping } from '../../../check/clash/clash';
import { clashList, entriesOfClashes, groupClashEntries, type ClashEntry } from '../../../check/clash/clash-entries';
import type { ClashStatus } from '../../../check/clash/wording';
import { withoutEnding } from '../../core/download';
import { modelById } from '../../core/store';
import { Badge, EmptyState } from '../../ui/feedback';
import { Select, type Option } from '../../ui/select';
import { EntryListView } from '../coordination';
import { ResultActions } from '../topics';
import { ClashDetail } from './clash-detail';
import { useClashes, type ClashFilter, type ClashRun } from './clash-store';
import { runSummary } from './run-bar';
import { showClashes } from './show-clashes';

const GROUPINGS: Option<ClashGrouping>[] = [
  { id: 'element', label: 'By element' },
  { id: 'storey', label: 'By storey' },
  { id: 'classes', label: 'By class pair' },
  { id: 'nearness', label: 'By nearness' },
];

const FILTERS: (Option<ClashFilter> & { statuses: ClashStatus[] })[] = [
  { id: 'all', label: 'All', statuses: ['Open', 'New', 'Still there', 'Accepted', 'Resolved'] },
  { id: 'to-do', label: 'Not marked', statuses: ['Open', 'New', 'Still there'] },
  { id: 'new', label: 'New', statuses: ['New'] },
  { id: 'accepted', label: 'Accepted', statuses: ['Accepted'] },
  { id: 'resolved', label: 'Resolved', statuses: ['Resolved'] },
  { id: 'gone', label: 'Gone', statuses: ['Gone'] },
];

const TONES: Partial<Record<ClashStatus, ComponentProps<typeof Badge>['tone']>> = {
  New: 'danger',
  Resolved: 'accent',
  Accepted: 'success',
  Gone: 'success',
};

function ClashRow({ entry: { title, detail, status } }: { entry: ClashEntry }): ReactElement {
  return (
    <>
      {status !== 'Open' && <Badge tone={TONES[status]}>{status}</Badge>}
      <span className="truncate clash-title" title={title}>
        {title}
      </span>
      <span className="truncate muted clash-aside" title={detail}>
        {detail}
      </span>
    </>
  );
}

function NoClashes({ run: { result, isComplete } }: { run: ClashRun }): ReactElement {
  const isRunning = useClashes((state) => state.progress !== null);
  if (!isComplete) return <EmptyState title={isRunning ? 'None so far' : 'None before it was stopped'} />;
  const untested = result.warnings.find(({ code }) => code === 'nothing-tested');
  if (untested) return <EmptyState icon={TriangleAlert} title="Nothing was tested" hint={untested.message} />;
  return <EmptyState icon={CircleCheck} title="No clashes" hint="Elements that only touch do not count." />;
}

export function ClashList({ run }: { run: ClashRun }): ReactElement {
  const { test, result, isComplete } = run;
  const grouping = useClashes((state) => state.grouping);
  const filter = useClashes((state) => state.filter);
  const entries = useMemo(() => entriesOfClashes(result, test.name), [result, test.name]);
  const groups = useMemo(() => {
    const { statuses } = FILTERS.find(({ id }) => id === filter)!;
    const passing = entries.filter(({ status }) => statuses.includes(status));
    return groupClashEntries(passing, grouping);
  }, [entries, filter, grouping]);
  const fileName = `${withoutEnding(modelById(run.models[0])?.name ?? 'model')}-clashes`;
  const controls = (
    <>
      <Select
        label="Group"
        hideLabel
        className="clash-choice"
        options={GROUPINGS}
        value={grouping}
        onChange={(id) => useClashes.setState({ grouping: id })}
      />
      <Select
        label="Show"
        hideLabel
        className="clash-choice"
        options={FILTERS}
        value={filter}
        onChange={(id) => useClashes.setState({ filter: id })}
      />
    </>
  );
  return (
    <EntryListView
      label="Clashes"
      groups={groups}
      empty={filter === 'all' && <NoClashes run={run} />}
      controls={controls}
      renderEntry={(entry) => <ClashRow entry={entry} />}
      renderDetail={(picked) => <ClashDetail entries={picked} canMark={isComplete} />}
      renderActions={(shown) => (
        <ResultActions list={clashList(test.name, runSummary(run), shown)} fileName={fileName} />
      )}
      onShow={showClashes}
    />
  );
}
