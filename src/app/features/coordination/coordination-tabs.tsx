import type { ReactElement } from 'react';
import { useLiveFilter } from '../../core/define-store';
import { openCoordination, useLayout, useScreen } from '../../core/layout';
import { applies, registry } from '../../core/registry';
import { Boundary } from '../../shell/boundary';
import { Spinner } from '../../ui/feedback';
import { Tabs } from '../../ui/tabs';
import './coordination-tabs.css';

/** The dock is wide and low, so the tabs stand at its side. A phone has the height and not the width. */
export default function CoordinationTabs(): ReactElement {
  const panels = useLiveFilter(registry.coordinationTabs, applies);
  const chosen = useLayout((layout) => layout.coordinationTab);
  const phone = useScreen('phone');
  const tabs = panels.map(({ id, label, icon: Icon, component: Content }) => ({
    id,
    label: (
      <>
        {Icon && <Icon aria-hidden />}
        {label}
      </>
    ),
    content: (
      <section className="fill coordination-panel" aria-label={label}>
        <Boundary waiting={<Spinner />}>
          <Content />
        </Boundary>
      </section>
    ),
  }));
  return (
    <div className="fill coordination">
      <Tabs
        label="Coordination"
        orientation={phone ? 'horizontal' : 'vertical'}
        tabs={tabs}
        value={(tabs.find(({ id }) => id === chosen) ?? tabs[0]).id}
        onChange={openCoordination}
      />
    </div>
  );
}
