import { findCycles } from '../../model/cycles';
import { dateText } from '../../model/dates';
import { linkTo } from '../../model/elements';
import { plainValue } from '../../model/plain-value';
import { partsOf, wholeOf } from '../../model/structure';
import type { Entity } from '../../step/entity';
import type { Warning } from '../../base/errors';
import { perFile } from '../../step/per-file';
import type { StepFile } from '../../step/step-file';
import { Calendar, NO_CALENDAR } from '../calendar/calendar';
import { parseDay } from '../calendar/days';
import { MAX_DAYS } from '../calendar/duration';
import { fromEnd } from '../calendar/from-end';
import { controlsOf, readCalendars } from '../calendar/read-calendars';
import { checkDates } from './check-dates';
import { deriveDates } from './derive-dates';
import { taskLabelOf, readTask } from './read-task';
import type { Programme, Schedule, ProgrammeTask } from './task';

function readSchedule(schedule: Entity): Schedule {
  const plan = [wholeOf(schedule), ...controlsOf(schedule, 'IfcWorkPlan')].find((whole) => whole?.is('IfcWorkPlan'));
  const text = (attribute: string): string | undefined => plainValue(fromEnd(schedule, attribute))?.toString();
  const date = (attribute: string): string | undefined =>
    schedule.ref(attribute) ? dateText(schedule, attribute) : text(attribute);
  return {
    ...linkTo(schedule),
    type: text('PredefinedType') ?? text('WorkControlType'),
    plan: plan && linkTo(plan),
    start: date('StartTime'),
    finish: date('FinishTime'),
  };
}

/** Many planning tools write the project's calendar and assign it to nothing. */
function projectCalendar(file: StepFile): Entity | undefined {
  const calendars = file.ofClass('IfcWorkCalendar');
  const unassigned = calendars.filter(
    (calendar) => calendar.usedBy('IfcRelAssignsToControl', 'RelatingControl').length === 0,
  );
  return unassigned.length === 1 ? unassigned[0] : undefined;
}

/** Reads the tasks from the top down, each with its parent, schedule and calendar. */
function readTasks(file: StepFile, warnings: Warning[]): ProgrammeTask[] {
  const entities = file.ofClass('IfcTask');
  const parents = new Map(
    entities.flatMap((task) => (wholeOf(task)?.is('IfcTask') ? [[task.id, wholeOf(task)!.id]] : [])),
  );
  for (const id of findCycles(parents.keys(), (child) => parents.get(child))) {
    parents.delete(id);
    warnings.push({ code: 'cycle', id, message: `Task #${id} is nested in itself, so it is shown at the top.` });
  }
  const usual = projectCalendar(file);
  const tasks = new Map<number, ProgrammeTask>();
  const pending = entities.filter(({ id }) => !parents.has(id)).reverse();
  for (let entity = pending.pop(); entity; entity = pending.pop()) {
    if (tasks.has(entity.id)) continue;
    const parent = tasks.get(parents.get(entity.id) ?? 0);
    const schedule = [
      ...controlsOf(entity, 'IfcWorkSchedule'),
      ...controlsOf(entity, 'IfcWorkPlan'),
      wholeOf(entity),
    ].find((owner) => owner?.is('IfcWorkControl'));
    const [own, ofSchedule] = [[entity], [schedule, schedule && wholeOf(schedule)]].map(
      (owners) => owners.flatMap((owner) => (owner ? controlsOf(owner, 'IfcWorkCalendar') : []))[0],
    );
    tasks.set(entity.id, {
      ...readTask(entity, warnings),
      parent: parent?.id,
      depth: parent ? parent.depth + 1 : 0,
      schedule: parent?.schedule ?? schedule?.id,
      calendar: own?.id ?? parent?.calendar ?? ofSchedule?.id ?? usual?.id,
    });
    for (const part of partsOf(entity).reverse()) if (parents.get(part.id) === entity.id) pending.push(part);
  }
  return [...tasks.values()];
}

/** A summary task with no calendar takes the commonest under it, or its working days would count weekends. */
function lendCalendarsUpwards(tasks: ProgrammeTask[]): void {
  const votes = new Map<number, Map<number, number>>();
  for (const task of [...tasks].reverse()) {
    task.calendar ??= [...(votes.get(task.id) ?? [])].sort((a, b) => b[1] - a[1])[0]?.[0];
    if (task.parent === undefined || task.calendar === undefined) continue;
    const counts = votes.get(task.parent) ?? new Map<number, number>();
    votes.set(task.parent, counts.set(task.calendar, (counts.get(task.calendar) ?? 0) + 1));
  }
}

function countWorkingDays(task: ProgrammeTask, calendar: Calendar, warnings: Warning[]): void {
  const [first, last] = [parseDay(task.planned.start), parseDay(task.planned.finish)];
  if (first === undefined || last === undefined) return;
  const problem = last < first ? 'finishes before it starts' : last - first > MAX_DAYS && 'lasts more than a century';
  if (problem) warnings.push({ code: 'task-time', id: task.id, message: `Task ${taskLabelOf(task)} ${problem}.` });
  else task.workingDays = calendar.workingDays(first, last);
}

/** All work plans, schedules, tasks and calendars of a file. */
export const programmeOf = perFile((file): Programme => {
  const warnings: Warning[] = [];
  const calendarData = readCalendars(file, warnings);
  const calendars = new Map([NO_CALENDAR, ...calendarData.values()].map((data) => [data.id, new Calendar(data)]));
  const calendarOf = (task: ProgrammeTask): Calendar => calendars.get(task.calendar ?? NO_CALENDAR.id)!;
  const tasks = readTasks(file, warnings);
  lendCalendarsUpwards(tasks);
  const used = new Set(tasks.map(({ schedule }) => schedule));
  const schedules = file
    .ofClass('IfcWorkControl')
    .filter((control) => control.is('IfcWorkSchedule') || used.has(control.id))
    .map(readSchedule);

  const starts = new Map(schedules.map(({ id, start }) => [id, start]));
  for (const warning of deriveDates(tasks, calendarOf, ({ schedule = 0 }) => starts.get(schedule)))
    warnings.push(warning);
  for (const task of tasks) countWorkingDays(task, calendarOf(task), warnings);

  const { basis, conflicts } = checkDates(tasks);
  warnings.push(...conflicts);
  const resources = file.ofClass('IfcConstructionResource').map(linkTo);
  return { schedules, tasks, calendars: [...calendarData.values()], resources, basis, warnings };
});
