import type { CSSProperties, ReactElement } from 'react';
import type { Calendar } from '../../../planning/calendar/calendar';
import { shortDate } from '../../../planning/calendar/days';
import { datesOn, dateSpanOf } from '../../../planning/programme/spans';
import type { DateBasis, DateSpan } from '../../../planning/programme/task';
import type { GanttNode } from './gantt-nodes';
import type { TimeScale } from './scale';

interface GanttRowProps {
  node: GanttNode;
  scale: TimeScale;
  basis: DateBasis;
  calendar?: Calendar;
  /** Whether it comes just before or after the chosen task. */
  link?: 'before' | 'after';
}

export function GanttRow({
  node: { label, task, span, children },
  scale,
  basis,
  calendar,
  link,
}: GanttRowProps): ReactElement {
  const isPlanned = task && (basis === 'planned' || (basis !== 'actual' && !dateSpanOf(task[basis])));
  // A row with no dates of its own spans those under it.
  const isSpanning = !task || !dateSpanOf(datesOn(task, basis));
  const derived = isSpanning && span ? ['start', 'finish'] : isPlanned ? task.derived : [];
  const actual = task && basis !== 'actual' && dateSpanOf(task.actual);
  const place = ([first, last]: DateSpan): CSSProperties => ({
    left: scale.x(first),
    width: scale.x(last + 1) - scale.x(first),
  });
  const kind = children.length > 0 ? 'summary' : task?.isMilestone ? 'milestone' : 'task';
  const date = (end: 'start' | 'finish', day?: number): ReactElement => (
    <span
      className="gantt-date"
      data-derived={derived.includes(end) || undefined}
      title={derived.includes(end) ? 'Derived: the file does not state it' : undefined}
    >
      {day === undefined ? '' : shortDate(day)}
    </span>
  );
  return (
    <>
      <span className="grow truncate" title={label} data-summary={kind === 'summary' || undefined}>
        {task?.identification && <span className="muted">{task.identification} </span>}
        {label}
      </span>
      {link && <span className="badge badge-accent">{link}</span>}
      {date('start', span?.[0])}
      {date('finish', span?.[1])}
      <span className="gantt-days">
        {isPlanned ? task.workingDays : task && span && calendar?.workingDays(...span)}
      </span>
      <span className="gantt-lane" style={{ backgroundImage: scale.shade(calendar) }}>
        {span && (
          <span
            className={`gantt-${kind}`}
            data-derived={derived.length > 0 || undefined}
            data-critical={task?.isCritical || undefined}
            style={kind === 'milestone' ? { left: scale.x(span[1] + 0.5) } : place(span)}
          />
        )}
        {actual && <span className="gantt-actual" style={place(actual)} />}
      </span>
    </>
  );
}
