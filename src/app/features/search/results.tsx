import { Focus, ScanEye, SearchX, SquareDashedMousePointer, Table } from 'lucide-react';
import { useCallback, useMemo, type ReactElement } from 'react';
import { shortNames, type ShortName } from '../../../panels/short-names';
import { compareText } from '../../../query/source';
import { has, refsOf, setOf, sizeOf, type ElementRef, type ElementSet } from '../../core/element-set';
import { openContextMenu } from '../../core/layout';
import { labelOf } from '../../core/outline';
import { runAction } from '../../core/registry';
import { noteQuery } from '../../core/saved-elements';
import { hover, select } from '../../core/selection';
import { useApp } from '../../core/store';
import { useAnswer } from '../../core/use-async';
import { isolate } from '../../core/visibility';
import { IconButton } from '../../ui/button';
import { EmptyState, ErrorState, Spinner } from '../../ui/feedback';
import { VirtualTree } from '../../ui/virtual-tree';
import { RowButton } from '../tree';
import { goTo } from '../viewport';
import { ElementLabel, namedRow } from './element-label';
import { runSearch, type Found } from './finder';
import { Remarks } from './remarks';
import { useSearch } from './search-store';

type ResultRow = ElementRef & { name: ShortName };

const keyOf = ({ model, id }: ElementRef): string => `${model}:${id}`;

/** In natural order, each with its name cut against the others. */
function rowsOf(elements: ElementSet): ResultRow[] {
  const named = refsOf(elements).map((element) => ({ ...element, ...namedRow(element) }));
  named.sort((a, b) => a.model - b.model || compareText(a.name || a.kind, b.name || b.kind));
  const names = shortNames(named);
  return named.map(({ model, id }, at) => ({ model, id, name: names[at] }));
}

function ResultRowView({ row }: { row: ResultRow }): ReactElement {
  const selectAndGo = (): void => {
    select(setOf([row]));
    goTo(setOf([row]));
  };
  return (
    <>
      <ElementLabel element={row} name={row.name} />
      <RowButton icon={Focus} label={`Go to ${labelOf(row)}`} onClick={selectAndGo} />
    </>
  );
}

function ResultList({ elements }: { elements: ElementSet }): ReactElement {
  const found = useMemo(() => rowsOf(elements), [elements]);
  const selection = useApp((state) => state.selection);
  return (
    <VirtualTree<ResultRow>
      label="Results"
      roots={found}
      keyOf={keyOf}
      textOf={labelOf}
      renderRow={(row) => <ResultRowView row={row} />}
      isSelected={(element) => has(selection, element)}
      onSelect={(chosen, mode) => select(setOf(chosen), mode)}
      onHover={hover}
      onAction={() => goTo(useApp.getState().selection)}
      onContextMenu={(element, x, y) => {
        if (!has(selection, element)) select(setOf([element]));
        openContextMenu(x, y);
      }}
    />
  );
}

function ResultBar({ found: { elements, text, readAs } }: { found: Found }): ReactElement {
  const apply = (action: (found: ElementSet) => void) => (): void => {
    noteQuery(readAs ?? text);
    action(elements);
  };
  return (
    <div className="row result-bar">
      <strong role="status" className="grow truncate">
        {sizeOf(elements).toLocaleString('en')} found
      </strong>
      <IconButton icon={SquareDashedMousePointer} label="Select the results" onPress={apply(select)} />
      <IconButton icon={ScanEye} label="Isolate the results" onPress={apply(isolate)} />
      <IconButton icon={Table} label="Tabulate the results" onPress={() => void runAction('table.found')} />
    </div>
  );
}

export default function Results(): ReactElement {
  const text = useSearch((search) => search.text);
  const { value, error, loading } = useAnswer(useCallback((signal) => runSearch(text, signal), [text]));
  if (error) return <ErrorState error={error} />;
  if (!value) return <Spinner />;
  const count = sizeOf(value.elements);
  return (
    <div className="fill results" aria-busy={loading}>
      {count > 0 && <ResultBar found={value} />}
      <Remarks found={value} />
      {count > 0 && <ResultList elements={value.elements} />}
      {count === 0 && !value.fault && (
        <div role="status" className="fill">
          <EmptyState
            icon={SearchX}
            title="Nothing found"
            hint="Try a name, a kind such as “doors”, a storey, a material, a GlobalId, or “walls without FireRating”."
          />
        </div>
      )}
    </div>
  );
}
