import { SearchX } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { InspectorSection } from '../../../panels/inspector/sheet';
import { EditMenu } from '../edit';
import { Parts } from '../../shell/parts';
import { EmptyState } from '../../ui/feedback';
import { SearchField } from '../../ui/fields';
import { pinnedSection, withoutEmptyRows } from './arrange-sections';
import { setSectionOpen, useReading } from './reading';
import type { InspectorScope } from './scope';
import { SectionView } from './section-view';
import { useInspectorSettings } from '../../core/inspector-settings';
import { SettingsMenu } from './settings-menu';
import { filterSections } from './sheet-text';

interface SheetViewProps {
  sections: InspectorSection[];
  scope: InspectorScope;
  /** The sheet is about elements, so the pinned properties come first. */
  hasPins?: boolean;
  /** Buttons beside the filter. */
  tools?: ReactNode;
  /** Goes above the sections. */
  children?: ReactNode;
}

export function SheetView({ sections, scope, hasPins, tools, children }: SheetViewProps): ReactElement {
  const { filter, opened } = useReading();
  const { pinned, hidesEmpty } = useInspectorSettings();
  const pins = hasPins ? pinnedSection(sections, pinned) : [];
  const shown = filterSections([...pins, ...(hidesEmpty ? withoutEmptyRows(sections) : sections)], filter);
  return (
    <>
      <div className="panel-bar">
        <SearchField
          className="grow"
          label="Filter properties"
          value={filter}
          onChange={(text) => useReading.setState({ filter: text })}
        />
        {scope.elements && <EditMenu elements={scope.elements} />}
        {scope.elements && <SettingsMenu />}
        {tools}
      </div>
      <div className="scroll">
        {children}
        {scope.elements && <Parts slot="inspector" />}
        {shown.map((section) => (
          <SectionView
            key={section.key}
            section={section}
            scope={scope}
            isOpen={filter.trim() !== '' || (opened.get(section.key) ?? !section.minor)}
            onToggle={(isOpen) => setSectionOpen(section.key, isOpen)}
          />
        ))}
        {shown.length === 0 && (
          <EmptyState icon={SearchX} title="Nothing matches" hint={`No name or value here holds “${filter}”.`} />
        )}
      </div>
    </>
  );
}
