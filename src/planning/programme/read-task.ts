import { dateText } from '../../model/dates';
import { guidOf, linkTo, related, relating, typeOf, uniqueEntities } from '../../model/elements';
import { defaultUnit, toSi } from '../../model/units';
import type { Entity } from '../../step/entity';
import type { Warning } from '../../base/errors';
import { Typed, unwrap, type Value } from '../../step/values';
import { DAY_MINUTES, parseDay } from '../calendar/days';
import { parseDuration, scaled, type Duration } from '../calendar/duration';
import { readRecurrence } from '../calendar/read-calendars';
import { ruleWords } from '../calendar/sentences';
import type { Dates, Sequence, ProgrammeTask } from './task';

const SEQUENCE_TYPES = ['FINISH_START', 'START_START', 'FINISH_FINISH', 'START_FINISH'] as const;

export const taskLabelOf = ({ id, name }: Pick<ProgrammeTask, 'id' | 'name'>): string =>
  name ? `"${name}"` : `#${id}`;

/** IFC2X3 keeps a task's times on its assignment to a schedule. */
function timeOf(task: Entity): Entity | undefined {
  return task.ref('TaskTime') ?? relating(task, 'IfcRelAssignsTasks', 'RelatedObjects', 'TimeForTask');
}

function readDuration(owner: Entity | undefined, attribute: string): Duration | undefined {
  const value: Value = unwrap(owner?.get(attribute) ?? null);
  if (typeof value === 'string') return parseDuration(value, owner!.enum('DurationType') === 'ELAPSEDTIME');
  if (typeof value !== 'number') return undefined;
  // IFC2X3 gives a measure of time, and has no calendars.
  const minutes = toSi(value, defaultUnit(owner!.file, 'IfcTimeMeasure')) / 60;
  return {
    months: 0,
    weeks: 0,
    days: Math.trunc(minutes / DAY_MINUTES),
    minutes: minutes % DAY_MINUTES,
    elapsed: false,
  };
}

function readLag(sequence: Entity, before: Entity): Duration | undefined {
  const lag = sequence.ref('TimeLag');
  const value = lag?.get('LagValue');
  if (!lag) return readDuration(sequence, 'TimeLag');
  if (!(value instanceof Typed) || value.type !== 'IFCRATIOMEASURE') return readDuration(lag, 'LagValue');
  const whole = readDuration(timeOf(before), 'ScheduleDuration');
  return whole && scaled(whole, lag.number('LagValue') ?? 0);
}

function readPredecessors(task: Entity): Sequence[] {
  return task.usedBy('IfcRelSequence', 'RelatedProcess').flatMap((sequence) => {
    const before = sequence.ref('RelatingProcess');
    const type = SEQUENCE_TYPES.find((name) => name === sequence.enum('SequenceType')) ?? 'FINISH_START';
    return before?.is('IfcTask') ? { from: before.id, type, lag: readLag(sequence, before) } : [];
  });
}

/** What the file states of one task. Its place in the programme and its missing dates come later. */
export function readTask(task: Entity, warnings: Warning[]): ProgrammeTask {
  const time = timeOf(task);
  const name = task.text('Name') ?? null;
  const warnOf = (attribute: string, text: string): undefined => {
    const message = `The ${attribute} of task ${taskLabelOf({ id: task.id, name })}, "${text}", cannot be read.`;
    warnings.push({ code: 'task-time', id: task.id, message });
  };
  const date = (attribute: string): string | undefined => {
    const text = (time && dateText(time, attribute)) || undefined;
    return text && parseDay(text) === undefined ? warnOf(attribute, text) : text;
  };
  const dates = (kind: string): Dates => ({ start: date(`${kind}Start`), finish: date(`${kind}Finish`) });
  const planned = dates('Schedule');
  const duration = readDuration(time, 'ScheduleDuration');
  if (!duration && time?.text('ScheduleDuration')) warnOf('ScheduleDuration', time.text('ScheduleDuration')!);

  const pattern = time?.ref('Recurrence');
  const assigned = uniqueEntities(related(task, 'IfcRelAssignsToProcess', 'RelatingProcess', 'RelatedObjects'));
  const productIds = (entities: Entity[]): number[] =>
    entities.filter((entity) => entity.is('IfcProduct')).map(({ id }) => id);
  return {
    id: task.id,
    guid: guidOf(task) ?? null,
    name,
    identification: task.text('Identification') ?? task.text('TaskId'),
    type: [task, typeOf(task)]
      .map((owner) => owner?.enum('PredefinedType'))
      .find((type) => type && type !== 'NOTDEFINED'),
    status: task.text('Status'),
    depth: 0,
    isMilestone: task.boolean('IsMilestone') ?? false,
    isCritical: time?.boolean('IsCritical') ?? false,
    completion: time?.number('Completion'),
    duration,
    repeats: pattern && ruleWords({ recurrence: readRecurrence(pattern), first: parseDay(planned.start) }),
    planned,
    derived: [],
    early: dates('Early'),
    late: dates('Late'),
    actual: dates('Actual'),
    predecessors: readPredecessors(task),
    outputs: productIds(uniqueEntities(related(task, 'IfcRelAssignsToProduct', 'RelatedObjects', 'RelatingProduct'))),
    inputs: productIds(assigned),
    resources: assigned.filter((entity) => entity.is('IfcResource')).map(linkTo),
  };
}
