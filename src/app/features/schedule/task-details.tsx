import type { ReactElement, ReactNode } from 'react';
import { shortDate } from '../../../planning/calendar/days';
import { durationWords, roughDays } from '../../../planning/calendar/duration';
import { dateSpanOf } from '../../../planning/programme/spans';
import type { Sequence, ProgrammeTask } from '../../../planning/programme/task';
import { sizeOf } from '../../core/element-set';
import { EntityLink } from '../inspector';
import { keyOfTaskNode, productsOfTask, type GanttNode } from './gantt-nodes';

interface TaskDetailsProps {
  node?: GanttNode;
  nodes: Map<string, GanttNode>;
  showsEachDay: boolean;
  onChoose(node: GanttNode): void;
}

const LEGEND = {
  'gantt-task': 'Stated',
  'gantt-task derived': 'Derived',
  'gantt-task critical': 'Critical',
  'gantt-actual': 'Actual',
};

function sequenceWords({ type, lag }: Sequence): string {
  const words = [
    type !== 'FINISH_START' && type.toLowerCase().replace('_', ' to '),
    lag && roughDays(lag) !== 0 && `lag ${durationWords(lag)}`,
  ].filter(Boolean);
  return words.length > 0 ? ` (${words.join(', ')})` : '';
}

function actualWords({ actual }: ProgrammeTask): string | undefined {
  const [first, last] = dateSpanOf(actual)?.map(shortDate) ?? [];
  return (
    first &&
    (actual.start && actual.finish ? `${first} to ${last}` : `${actual.start ? 'started' : 'finished'} ${first}`)
  );
}

/** The foot of the chart: what a bar cannot show of the chosen task, or else the key to the bars. */
export function TaskDetails({ node, nodes, showsEachDay, onChoose }: TaskDetailsProps): ReactElement {
  if (!node?.task) {
    return (
      <div className="gantt-foot muted">
        {Object.entries({ ...LEGEND, 'gantt-off': showsEachDay ? 'No work' : 'A week or more off' }).map(
          ([className, label]) => (
            <span key={label} className="gantt-key">
              <i className={className} /> {label}
            </span>
          ),
        )}
      </div>
    );
  }
  const { task, programme } = node;
  const { model } = programme;
  const calendar = programme.calendars.find(({ id }) => id === task.calendar);
  const predecessors = task.predecessors.map((sequence, position) => {
    const before = nodes.get(keyOfTaskNode(model, sequence.from))!;
    return (
      <button key={position} type="button" className="inspector-link" onClick={() => onChoose(before)}>
        {before.label + sequenceWords(sequence)}
      </button>
    );
  });
  const facts: Record<string, ReactNode> = {
    Dates: node.span?.map(shortDate).join(' to '),
    Duration: task.duration && durationWords(task.duration),
    After: predecessors.length > 0 && predecessors,
    Repeats: task.repeats,
    Actual: actualWords(task),
    Done: task.completion !== undefined && task.completion <= 1 && `${Math.round(task.completion * 100)}%`,
    Status: task.status,
    Resources:
      task.resources.length > 0 && task.resources.map((link) => <EntityLink key={link.id} model={model} link={link} />),
    Calendar: calendar ? (
      <EntityLink model={model} link={{ id: calendar.id, class: 'IfcWorkCalendar', name: calendar.name }} />
    ) : (
      'none, so every day counts'
    ),
    Elements: String(sizeOf(productsOfTask(node))),
  };
  return (
    <dl className="gantt-foot" aria-label={node.label}>
      {Object.entries(facts)
        .filter(([, value]) => Boolean(value))
        .map(([name, value]) => (
          <div key={name}>
            <dt className="muted">{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
