import { useMemo, type ReactElement } from 'react';
import type { ChangeEntry } from '../../../compare/change-entries';
import { CHANGE_KINDS, CHANGE_STATUSES } from '../../../compare/comparison';
import { inWords } from '../../../model/class-words';
import { compareText } from '../../../query/source';
import { Select, type Option } from '../../ui/select';
import { FILTER_VALUES, type ChangeFilters } from './change-filters';
import { entriesOfResult, useCompare, type CompareResult } from './compare-store';

type FilterName = keyof ChangeFilters;

const KINDS: string[] = [...CHANGE_STATUSES, ...CHANGE_KINDS];
const LABELS: Record<FilterName, [label: string, all: string]> = {
  kind: ['Kind of change', 'All kinds'],
  class: ['Class', 'All classes'],
  storey: ['Storey', 'All storeys'],
};

/** The values that occur. One that is chosen stays, also after an edit has taken its last entry away. */
function valuesOf(name: FilterName, entries: ChangeEntry[], chosen: string | undefined): string[] {
  const values = new Set([...entries.flatMap(FILTER_VALUES[name]), ...(chosen === undefined ? [] : [chosen])]);
  return name === 'kind' ? KINDS.filter((kind) => values.has(kind)) : [...values].sort(compareText);
}

function FilterSelect({ name, entries }: { name: FilterName; entries: ChangeEntry[] }): ReactElement {
  const chosen = useCompare(({ filters }) => filters[name]);
  const values = useMemo(() => valuesOf(name, entries, chosen), [name, entries, chosen]);
  const [label, all] = LABELS[name];
  const options: Option<number>[] = [
    { id: -1, label: all },
    ...values.map((value, id) => ({ id, label: name === 'kind' ? inWords(value) : value || 'No storey' })),
  ];
  return (
    <Select
      label={label}
      hideLabel
      options={options}
      value={chosen === undefined ? -1 : values.indexOf(chosen)}
      onChange={(id) => useCompare.setState(({ filters }) => ({ filters: { ...filters, [name]: values[id] } }))}
    />
  );
}

export function FilterSelects({ result }: { result: CompareResult }): ReactElement {
  const entries = useMemo(() => entriesOfResult(result), [result]);
  return (
    <div className="row changes-filters">
      {(Object.keys(LABELS) as FilterName[]).map((name) => (
        <FilterSelect key={name} name={name} entries={entries} />
      ))}
    </div>
  );
}
