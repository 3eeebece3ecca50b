import { CircleAlert, SearchX, ShieldCheck, TriangleAlert } from 'lucide-react';
import { useCallback, useDeferredValue, useMemo, useState, type ReactElement } from 'react';
import type { Finding, Severity } from '../../../check/findings';
import { groupFindings, subjectOf, type FindingGroup, type Grouping } from '../../../check/group-findings';
import type { Validation } from '../../../check/validate';
import { attempt } from '../../core/notices';
import { Badge, EmptyState } from '../../ui/feedback';
import { SearchField } from '../../ui/fields';
import { Segmented, Select, type Option } from '../../ui/select';
import { VirtualTree } from '../../ui/virtual-tree';
import { filterFindings } from './filter-findings';
import { FindingDetail, GroupDetail } from './finding-detail';
import { showFindings } from './show-findings';

type Row = FindingGroup | Finding;

const SEVERITIES: Option<Severity | 'all'>[] = [
  { id: 'all', label: 'All' },
  { id: 'error', label: 'Errors' },
  { id: 'warning', label: 'Warnings' },
];
const GROUPINGS: Option<Grouping>[] = [
  { id: 'problem', label: 'By problem' },
  { id: 'class', label: 'By class' },
  { id: 'kind', label: 'By kind of check' },
];
/** Up to this many findings, the groups start open. */
const FEW = 20;

const isGroup = (row: Row): row is FindingGroup => 'findings' in row;
const childrenOf = (row: Row): Row[] => (isGroup(row) ? row.findings : []);

export function FindingsView({ model, validation }: { model: number; validation: Validation }): ReactElement {
  const [severity, setSeverity] = useState<Severity | 'all'>('all');
  const [grouping, setGrouping] = useState<Grouping>('problem');
  const [search, setSearch] = useState('');
  const [picked, setPicked] = useState<{ row: Row; among: FindingGroup[] }>();
  const wanted = useDeferredValue(search);
  const found = useMemo(() => filterFindings(validation, severity, wanted), [validation, severity, wanted]);
  const groups = useMemo(() => groupFindings(found, grouping), [found, grouping]);
  const positions = useMemo(() => new Map(validation.findings.map((finding, at) => [finding, at])), [validation]);
  const keyOf = useCallback((row: Row) => (isGroup(row) ? row.key : positions.get(row)!), [positions]);
  const startsExpanded = useCallback(() => found.findings.length <= FEW, [found]);
  const selected = picked?.among === groups ? picked.row : undefined;
  const notes = validation.notes.join(' ');

  if (validation.findings.length === 0) return <EmptyState icon={ShieldCheck} title="No fault found" hint={notes} />;

  function pick([row]: Row[]): void {
    setPicked({ row, among: groups });
    if (!isGroup(row)) void attempt(() => showFindings(model, [row]));
  }

  return (
    <>
      <div className="panel-bar">
        <SearchField className="checks-search" label="Filter findings" value={search} onChange={setSearch} />
        <Segmented<Severity | 'all'> label="Severity" options={SEVERITIES} value={severity} onChange={setSeverity} />
        <Select<Grouping> label="Grouping" hideLabel options={GROUPINGS} value={grouping} onChange={setGrouping} />
      </div>
      <div className="checks-body">
        {groups.length === 0 ? (
          <EmptyState icon={SearchX} title="No finding matches" hint="Change the filter or the severity." />
        ) : (
          <VirtualTree<Row>
            label="Findings"
            roots={groups}
            keyOf={keyOf}
            childrenOf={childrenOf}
            startsExpanded={startsExpanded}
            isSelected={(row) => row === selected}
            onSelect={pick}
            renderRow={(row) => (isGroup(row) ? <GroupRow group={row} /> : <FindingRow finding={row} />)}
          />
        )}
        {selected && (
          <section className="checks-detail scroll padded stack" aria-label="Details of the finding">
            {isGroup(selected) ? (
              <GroupDetail model={model} group={selected} />
            ) : (
              <FindingDetail model={model} finding={selected} />
            )}
          </section>
        )}
      </div>
      {notes && <p className="checks-notes muted small">{notes}</p>}
    </>
  );
}

function GroupRow({ group: { severity, title, total, findings } }: { group: FindingGroup }): ReactElement {
  const Icon = severity === 'error' ? CircleAlert : TriangleAlert;
  return (
    <>
      <Icon className={`checks-${severity}`} role="img" aria-label={severity} />
      <span className="truncate">{title}</span>
      <Badge>{total.toLocaleString('en')}</Badge>
      {title.endsWith(`: ${findings[0]?.rule}`) && <span className="grow truncate muted">{findings[0].message}</span>}
    </>
  );
}

function FindingRow({ finding }: { finding: Finding }): ReactElement {
  return (
    <span className="truncate">
      {subjectOf(finding)} <span className="muted">{finding.message}</span>
    </span>
  );
}
