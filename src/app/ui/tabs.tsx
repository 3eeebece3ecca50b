import type { ReactElement, ReactNode } from 'react';
import * as Aria from 'react-aria-components';

interface TabsProps {
  label: string;
  tabs: { id: string; label: ReactNode; content: ReactNode }[];
  orientation?: 'horizontal' | 'vertical';
  value?: string;
  onChange?(id: string): void;
}

export function Tabs({ label, tabs, orientation, value, onChange }: TabsProps): ReactElement {
  return (
    <Aria.Tabs
      className="tabs"
      orientation={orientation}
      selectedKey={value}
      onSelectionChange={(id) => onChange?.(String(id))}
    >
      <Aria.TabList className="tab-list" aria-label={label}>
        {tabs.map((tab) => (
          <Aria.Tab key={tab.id} id={tab.id} className="tab">
            {tab.label}
          </Aria.Tab>
        ))}
      </Aria.TabList>
      {tabs.map((tab) => (
        <Aria.TabPanel key={tab.id} id={tab.id} className="tab-panel">
          {tab.content}
        </Aria.TabPanel>
      ))}
    </Aria.Tabs>
  );
}
