import type { ReactElement, ReactNode } from 'react';
import type { Remark } from '../../../query/search/query-warnings';
import type { Found } from './finder';
import { setSearchText } from './search-store';

/** The query, with the place that a remark is about marked. */
function Pointer({ text, remark: { message, start, end } }: { text: string; remark: Remark }): ReactElement {
  return (
    <div role="status" className="query-remark">
      <code>
        {text.slice(0, start)}
        <mark>{text.slice(start, end)}</mark>
        {text.slice(end)}
      </code>
      {message}.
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

/** What is wrong with a search, or how else it was or could be read. */
export function Remarks({ found: { text, fault, doubt, readAs, alternative } }: { found: Found }): ReactNode {
  const remark = fault ?? doubt;
  return (
    <>
      {readAs && <Reading query={readAs}>Read as</Reading>}
      {alternative && (
        <Reading query={alternative.query}>Or find {alternative.count.toLocaleString('en')} with</Reading>
      )}
      {remark && <Pointer text={text} remark={remark} />}
    </>
  );
}
