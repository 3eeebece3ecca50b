import type { Warning } from '../../base/errors';
import { roughDays } from '../calendar/duration';
import { taskLabelOf } from './read-task';
import { datesOn, dateSpanOf } from './spans';
import type { DateBasis, DateSpan, ProgrammeTask } from './task';

const spansOn = (tasks: ProgrammeTask[], basis: DateBasis): Map<number | undefined, DateSpan | undefined> =>
  new Map(tasks.map((task) => [task.id, dateSpanOf(datesOn(task, basis))]));

/** The later task of each finish-to-start sequence in which it starts before the earlier has finished. */
function brokenSequences(tasks: ProgrammeTask[], basis: DateBasis): ProgrammeTask[] {
  const spans = spansOn(tasks, basis);
  return tasks.flatMap((task) =>
    task.predecessors
      .filter(({ type, lag }) => type === 'FINISH_START' && !(lag && roughDays(lag) < 0))
      .filter(({ from }) => (spans.get(task.id)?.[0] ?? NaN) < (spans.get(from)?.[1] ?? NaN))
      .map(() => task),
  );
}

function outsideParents(tasks: ProgrammeTask[], basis: DateBasis): ProgrammeTask[] {
  const spans = spansOn(tasks, basis);
  return tasks.filter(({ id, parent }) => {
    const [own, whole] = [spans.get(id), spans.get(parent)];
    return own && whole && (own[0] < whole[0] || own[1] > whole[1]);
  });
}

/** Where the dates contradict the sequences or the nesting, and which dates show the programme best. */
export function checkDates(tasks: ProgrammeTask[]): { basis: DateBasis; conflicts: Warning[] } {
  const broken = brokenSequences(tasks, 'planned');
  const sequences = tasks.reduce((sum, { predecessors }) => sum + predecessors.length, 0);
  const prefersEarly = broken.length > sequences / 3 && brokenSequences(tasks, 'early').length < broken.length / 2;
  const basis = prefersEarly ? 'early' : 'planned';
  const conflicts: Warning[] = [];
  const outside = outsideParents(tasks, basis);
  if (outside.length > 0) {
    const subject = outside.length === 1 ? 'runs' : `and ${outside.length - 1} more run`;
    const message = `Task ${taskLabelOf(outside[0])} ${subject} outside the dates of the task above.`;
    conflicts.push({ code: 'task-time', id: outside[0].id, message });
  }
  if (broken.length > 0) {
    const hint = prefersEarly ? 'The early dates keep to them better.' : `${taskLabelOf(broken[0])} starts too soon.`;
    const message = `The scheduled dates break ${broken.length} of ${sequences} sequences. ${hint}`;
    conflicts.push({ code: 'task-time', id: broken[0].id, message });
  }
  return { basis, conflicts };
}
