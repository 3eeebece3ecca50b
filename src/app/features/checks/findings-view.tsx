import { ShieldCheck } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import type { EntryGroup } from '../../../base/entries';
import type { VerdictPart } from '../../../check/checks';
import { findingEntries, type FindingEntry } from '../../../check/finding-entries';
import type { Severity } from '../../../check/findings';
import type { Grouping } from '../../../check/group-findings';
import type { Validation } from '../../../check/validate';
import { onlyPart } from '../../../check/verdict';
import { download, withoutEnding } from '../../core/download';
import type { ListedModel } from '../../core/store';
import { EmptyState } from '../../ui/feedback';
import { MenuItem } from '../../ui/menu';
import { Segmented, Select, type Option } from '../../ui/select';
import { EntryListView } from '../coordination';
import { ResultActions } from '../topics';
import { FindingDetail, GroupDetail } from './finding-detail';
import { VerdictView } from './verdict-view';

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

export function FindingsView({ model, validation }: { model: ListedModel; validation: Validation }): ReactElement {
  const { id: number, name } = model;
  const [severity, setSeverity] = useState<Severity | 'all'>('all');
  const [by, setGrouping] = useState<Grouping>('problem');
  const [chosenPart, setPart] = useState<VerdictPart>();
  // A later run may lack the part.
  const part = validation.parts.find((each) => each.part === chosenPart)?.part;
  const list = useMemo(
    () => findingEntries({ ...validation, ...(part && onlyPart(validation, part)) }, { number, name, by }),
    [validation, part, number, name, by],
  );
  const groups = useMemo(
    () => list.groups.filter((group) => severity === 'all' || group.severity === severity),
    [list, severity],
  );
  const notes = validation.notes.join(' ');
  const fileName = `${withoutEnding(name)}-validation`;
  const saveJson = (): void => download(`${fileName}.json`, JSON.stringify(validation, null, 2), 'application/json');

  function renderDetail(entries: FindingEntry[], group?: EntryGroup<FindingEntry>): ReactElement | undefined {
    if (group) return <GroupDetail group={group} />;
    return entries.length === 1 ? <FindingDetail model={number} finding={entries[0].finding} /> : undefined;
  }

  return (
    <>
      <VerdictView validation={validation} chosen={part} onChoose={setPart} />
      <EntryListView
        label="Findings"
        groups={groups}
        empty={list.groups.length === 0 && <EmptyState icon={ShieldCheck} title="No fault found" />}
        controls={
          <>
            <Segmented<Severity | 'all'>
              label="Severity"
              options={SEVERITIES}
              value={severity}
              onChange={setSeverity}
            />
            <Select<Grouping> label="Grouping" hideLabel options={GROUPINGS} value={by} onChange={setGrouping} />
          </>
        }
        renderActions={(shown) => (
          <ResultActions list={{ ...list, groups: shown }} fileName={fileName}>
            <MenuItem label="JSON of all findings" onAction={saveJson} />
          </ResultActions>
        )}
        renderDetail={renderDetail}
      />
      {notes && <p className="checks-notes muted small">{notes}</p>}
    </>
  );
}
