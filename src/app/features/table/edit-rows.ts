import { useMemo } from 'react';
import type { PackedTable } from '../../../worker/services/table';
import { NO_ELEMENTS, setByModel, sizeOf, type ElementSet } from '../../core/element-set';
import { attempt } from '../../core/notices';
import { useApp } from '../../core/store';
import { editKey } from '../edit';
import { elementsOn } from './lines';

export interface EditedRows {
  elements: ElementSet;
  /** Such as "the 6 selected rows". */
  label: string;
}

/** What an edit from the table changes: the selected rows or, if there is none, all. Never an element that has no row. */
export function useEditedRows(table: PackedTable | undefined): EditedRows {
  const selection = useApp((state) => state.selection);
  const listed = useMemo(
    () => (table ? elementsOn(table, [{ start: 0, end: table.ids.length }]) : NO_ELEMENTS),
    [table],
  );
  return useMemo(() => {
    const selected = setByModel(
      [...selection].map(([model, ids]) => [model, [...ids].filter((id) => listed.get(model)?.has(id))]),
    );
    const elements = selected.size > 0 ? selected : listed;
    const count = sizeOf(elements).toLocaleString('en');
    if (selected.size > 0)
      return { elements, label: count === '1' ? 'the selected row' : `the ${count} selected rows` };
    return { elements, label: count === '1' ? 'the row' : `all ${count} rows` };
  }, [listed, selection]);
}

export function editColumn({ elements }: EditedRows, key: string): void {
  void attempt(() => editKey(elements, key));
}
