import { SearchX } from 'lucide-react';
import { useCallback, useState, type ReactElement, type ReactNode } from 'react';
import type { Progress } from '../../../base/progress';
import { TaskRequest } from '../../../worker/task';
import { useAnswer } from '../../core/use-async';
import { useSettled } from '../../core/use-settled';
import { useSearch } from '../search';
import { EmptyState, ErrorState } from '../../ui/feedback';
import { useEditedRows } from './edit-rows';
import { Grid } from './grid';
import { TableBar } from './table-bar';
import { listedScopes, tables } from './table-data';
import { useTable } from './table-store';
import './table.css';

const TYPING_MS = 200;

export default function TableTab(): ReactElement {
  const options = useTable((table) => table.options);
  const pinned = useTable((table) => table.pinned);
  const text = useSettled(
    useSearch((search) => search.text),
    TYPING_MS,
  );
  const listed = pinned ?? text;
  const [progress, setProgress] = useState<Progress>({ done: 0, total: 0 });
  const { value, error, loading } = useAnswer(
    useCallback(
      async (signal) => tables.build(await listedScopes(listed, signal), options, new TaskRequest(signal, setProgress)),
      [listed, options],
    ),
  );

  const edited = useEditedRows(value);

  function body(): ReactNode {
    if (error) return <ErrorState error={error} />;
    if (value?.ids.length === 0)
      return <EmptyState icon={SearchX} title="No rows" hint="The table lists what the search box finds." />;
    return value && <Grid table={value} edited={edited} />;
  }

  return (
    <div className="fill table-tab" aria-busy={loading}>
      <TableBar edited={edited} progress={loading ? progress : null} />
      {body()}
    </div>
  );
}
