import { ChevronRight, Copy } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { InspectorSection } from '../../../panels/inspector/sheet';
import { copyText } from '../../core/clipboard';
import { SectionEditor } from '../edit';
import { Description } from '../reference';
import { IconButton } from '../../ui/button';
import { Badge } from '../../ui/feedback';
import { RowView, TypeMark } from './row-view';
import type { InspectorScope } from './scope';
import { sectionText } from './sheet-text';
import { WarningList } from './warning-list';

interface SectionViewProps {
  section: InspectorSection;
  scope: InspectorScope;
  isOpen: boolean;
  onToggle(isOpen: boolean): void;
}

const ROWS_AT_A_TIME = 200;
const WARNINGS_AT_A_TIME = 10;

export function SectionView({ section, scope, isOpen, onToggle }: SectionViewProps): ReactElement {
  const { title, kind, rows, fromType } = section;
  const [limit, setLimit] = useState(kind === 'warnings' ? WARNINGS_AT_A_TIME : ROWS_AT_A_TIME);
  const shown = isOpen ? rows.slice(0, limit) : [];
  const setName = kind === 'properties' || kind === 'quantities' ? title : undefined;
  const keyOf = (position: number): string => `${scope.subject?.id} ${position}`;
  return (
    <div className="inspector-section" data-kind={kind} role="group" aria-label={title || 'Unnamed set'}>
      <div className="inspector-section-title">
        <h3>
          <button type="button" aria-expanded={isOpen} onClick={() => onToggle(!isOpen)}>
            <ChevronRight aria-hidden />
            <span className="truncate" title={title}>
              {title || 'Unnamed set'}
            </span>
            {fromType && <TypeMark />}
            {(kind === 'warnings' || !isOpen) && (
              <Badge tone={kind === 'warnings' ? 'warning' : 'neutral'}>{rows.length}</Badge>
            )}
          </button>
        </h3>
        <SectionEditor name={title} elements={scope.elements} field={section.field} />
        <IconButton icon={Copy} label={`Copy ${title}`} onPress={() => copyText(sectionText(section), title)} />
      </div>
      {isOpen && <Description name={setName} />}
      {shown.length > 0 &&
        (kind === 'warnings' ? (
          <WarningList rows={shown} model={scope.model} />
        ) : (
          <dl>
            {shown.map((row, position) => (
              <RowView key={keyOf(position)} row={row} scope={scope} sectionKey={section.key} setName={setName} />
            ))}
          </dl>
        ))}
      {isOpen && rows.length === 0 && <p className="inspector-note muted">This set is empty.</p>}
      {isOpen && rows.length > limit && (
        <button
          type="button"
          className="inspector-link inspector-note"
          onClick={() => setLimit(limit + ROWS_AT_A_TIME)}
        >
          {(rows.length - limit).toLocaleString('en')} more…
        </button>
      )}
    </div>
  );
}
