import type { ReactElement } from 'react';
import { useLiveFilter } from '../core/define-store';
import { useLayout } from '../core/layout';
import { applies, registry } from '../core/registry';
import { Select } from '../ui/select';
import { Boundary } from './boundary';
import { FirstPart, Parts } from './parts';

function Browser(): ReactElement {
  const views = useLiveFilter(registry.leftViews, applies);
  const chosen = useLayout((layout) => layout.leftView);
  const view = views.find(({ id }) => id === chosen) ?? views.at(0);
  return (
    <>
      {view && views.length > 1 && (
        <Select
          className="browse-by"
          label="Browse by"
          options={views.map(({ id, label }) => ({ id, label }))}
          value={view.id}
          onChange={(leftView) => useLayout.setState({ leftView })}
        />
      )}
      <Boundary key={view?.id}>{view && <view.component />}</Boundary>
    </>
  );
}

export default function BrowserPanel(): ReactElement {
  return (
    <nav className="side-panel fill" aria-label="Browser">
      <Parts slot="left-top" />
      <FirstPart slot="left-body">
        <Browser />
      </FirstPart>
    </nav>
  );
}
