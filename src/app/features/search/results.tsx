import { ScanEye, SearchX, SquareDashedMousePointer, Table } from 'lucide-react';
import { useCallback, useMemo, type ReactElement } from 'react';
import { has, refsOf, setOf, type ElementRef, type ElementSet } from '../../core/element-set';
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
import { ElementLabel } from './element-label';
import { runSearch } from './finder';
import { Remarks } from './remarks';
import { useSearch } from './search-store';

const keyOf = ({ model, id }: ElementRef): string => `${model}:${id}`;

function ResultList({ found }: { found: ElementRef[] }): ReactElement {
  const selection = useApp((state) => state.selection);
  return (
    <VirtualTree
      label="Results"
      roots={found}
      keyOf={keyOf}
      textOf={labelOf}
      renderRow={(element) => <ElementLabel element={element} />}
      isSelected={(element) => has(selection, element)}
      onSelect={(elements, mode) => select(setOf(elements), mode)}
      onHover={hover}
      onAction={() => void runAction('view.zoom')}
      onContextMenu={(element, x, y) => {
        if (!has(selection, element)) select(setOf([element]));
        openContextMenu(x, y);
      }}
    />
  );
}

function ResultBar({ elements, count }: { elements: ElementSet; count: number }): ReactElement {
  const apply = (action: (found: ElementSet) => void) => (): void => {
    noteQuery(useSearch.getState().text);
    action(elements);
  };
  return (
    <div className="row result-bar">
      <strong role="status" className="grow truncate">
        {count.toLocaleString('en')} found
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
  const found = useMemo(() => (value ? refsOf(value.elements) : []), [value]);
  if (error) return <ErrorState error={error} />;
  if (!value) return <Spinner />;
  return (
    <div className="fill results" aria-busy={loading}>
      {found.length > 0 && <ResultBar elements={value.elements} count={found.length} />}
      <Remarks found={value} />
      {found.length > 0 && <ResultList found={found} />}
      {found.length === 0 && !value.fault && (
        <div role="status" className="fill">
          <EmptyState
            icon={SearchX}
            title="Nothing found"
            hint="Try a name, a kind such as “doors”, a storey, a material, or a property such as IsExternal=true."
          />
        </div>
      )}
    </div>
  );
}
