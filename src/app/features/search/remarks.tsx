import { useMemo, type ReactElement, type ReactNode } from 'react';
import type { Remark } from '../../../query/search/query-warnings';
import { sizeOf, type ElementSet } from '../../core/element-set';
import { countThings } from '../../core/outline';
import { recordRequests } from '../../core/record-requests';
import { openModelNumbers, type Found } from './finder';
import { setSearchText } from './search-store';

/** How much of a long text is shown on each side of a marked place. */
const CONTEXT = 60;

/** The query, with the place that a remark is about marked. */
function Pointer({ text, remark: { message, start, end, record } }: { text: string; remark: Remark }): ReactElement {
  const [before, after] = [text.slice(0, start), text.slice(end)];
  return (
    <div role="status" className="query-remark">
      {end > start && (
        <code>
          {before.length > CONTEXT ? `…${before.slice(-CONTEXT)}` : before}
          <mark>{text.slice(start, end)}</mark>
          {after.length > CONTEXT ? `${after.slice(0, CONTEXT)}…` : after}
        </code>
      )}
      {message}.{' '}
      {record && (
        <button
          type="button"
          className="inspector-link"
          onClick={() => recordRequests.emit({ model: openModelNumbers()[record.file], id: record.id })}
        >
          Inspect it
        </button>
      )}
    </div>
  );
}

function Reading({ query, children }: { query: string; children: ReactNode }): ReactElement {
  return (
    <button className="query-remark" title="Put this in the search box" onClick={() => setSearchText(query)}>
      {children} <code>{query}</code>
    </button>
  );
}

/** The list has a row for a stair and one for each flight, where a selection counts one stair. */
function SelectionCount({ elements }: { elements: ElementSet }): ReactNode {
  const count = useMemo(() => countThings(elements), [elements]);
  if (count === sizeOf(elements)) return null;
  return (
    <div className="query-remark">
      A selection counts these as {count.toLocaleString('en')}, since some are parts of others.
    </div>
  );
}

/** What is wrong with a search, or how else it was or could be read. */
export function Remarks({ found }: { found: Found }): ReactNode {
  const { text, elements, fault, doubt, readAs, alternative, leftOut } = found;
  const remark = fault ?? doubt;
  return (
    <>
      {readAs && <Reading query={readAs}>Read as</Reading>}
      {alternative && (
        <Reading query={alternative.query}>Or find {alternative.count.toLocaleString('en')} with</Reading>
      )}
      <SelectionCount elements={elements} />
      {leftOut && (
        <button className="query-remark" title="Find those instead" onClick={() => setSearchText(leftOut.query)}>
          Not counted: <span className="query-link">{leftOut.text}</span>
        </button>
      )}
      {remark && <Pointer text={text} remark={remark} />}
    </>
  );
}
