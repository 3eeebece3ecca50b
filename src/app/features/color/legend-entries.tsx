import { useState, type ReactElement } from 'react';
import type { Legend, LegendEntry } from '../../../panels/legend/build-legend';
import { OTHER_COLOR } from '../../../panels/legend/palette';
import { Button } from '../../ui/button';
import { filterBy } from './color-store';
import { entryLabel } from './entry-label';

const PAGE = 100;

function Entry({ entry, only }: { entry: LegendEntry; only: ReadonlySet<string> }): ReactElement {
  const label = entryLabel(entry);
  return (
    <button
      className="legend-entry"
      title={label}
      aria-pressed={only.has(entry.key)}
      data-off={(only.size > 0 && !only.has(entry.key)) || undefined}
      onClick={(event) => filterBy(entry.key, event.ctrlKey || event.metaKey || event.shiftKey)}
    >
      <span className="swatch" data-empty={!entry.color || undefined} style={{ backgroundColor: entry.color }} />
      <span className="grow truncate">{label}</span>{' '}
      <span className="muted small">{entry.count.toLocaleString('en')}</span>
    </button>
  );
}

export function LegendEntries({ legend, only }: { legend: Legend; only: ReadonlySet<string> }): ReactElement {
  const [listed, setListed] = useState(PAGE);
  const { entries, column, scale } = legend;
  const others = entries.filter(({ color }) => color === OTHER_COLOR);
  const rows = (some: LegendEntry[]): ReactElement[] =>
    some.map((entry) => <Entry key={entry.key} {...{ entry, only }} />);
  return (
    <>
      <div className="legend-entries" data-scale={scale}>
        {rows(entries.filter(({ color }) => color && color !== OTHER_COLOR))}
        {others.length > 0 && <p className="muted small">{others.length.toLocaleString('en')} more, in grey</p>}
        {rows(others.filter(({ key }, at) => at < listed || only.has(key)))}
        {others.length > listed && (
          <Button variant="quiet" onPress={() => setListed(listed * 3)}>
            List more
          </Button>
        )}
        {column.convertedFrom.length > 0 && (
          <p className="muted small">Converted from {column.convertedFrom.join(', ')}</p>
        )}
        {entries.length === 0 && <p className="muted">No element has a shape.</p>}
      </div>
      <div className="legend-none">{rows(entries.filter(({ color }) => !color))}</div>
    </>
  );
}
