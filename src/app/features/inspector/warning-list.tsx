import type { ReactElement } from 'react';
import type { InspectorRow } from '../../../panels/inspector/sheet';
import { setOf, type ElementRef } from '../../core/element-set';
import { outlineOf } from '../../core/outline';
import { currentViewer, goTo } from '../viewport';
import { EntityLink } from './links';
import { inspectRecord } from './navigation';
import { WARNING_MEANINGS } from './warning-meanings';

function SubjectLink({ subject }: { subject: ElementRef }): ReactElement {
  const { model, id } = subject;
  const isDrawn = outlineOf(model)?.rowOf(id) !== undefined && currentViewer()?.bounds([subject]);
  if (!isDrawn) return <EntityLink model={model} link={{ id, class: '', name: 'Inspect' }} />;
  return (
    <button
      type="button"
      className="inspector-link"
      onClick={({ currentTarget }) => {
        currentTarget.closest<HTMLElement>('.inspector')?.focus();
        inspectRecord(subject);
        goTo(setOf([subject]));
      }}
    >
      Show
    </button>
  );
}

/** A row's name is its warning's code. What a run of like warnings means is said once, at its head. */
export function WarningList({ rows, model }: { rows: InspectorRow[]; model: number }): ReactElement {
  return (
    <ul className="inspector-warnings">
      {rows.map(({ name, text, subject }, position) => {
        const meaning = WARNING_MEANINGS[name];
        const isHead = position === 0 || WARNING_MEANINGS[rows[position - 1].name] !== meaning;
        return (
          <li key={position}>
            {meaning && isHead && <p>{meaning}</p>}
            <span className={meaning && 'muted small'}>{text}</span>{' '}
            {subject !== undefined && <SubjectLink subject={{ model, id: subject }} />}
          </li>
        );
      })}
    </ul>
  );
}
