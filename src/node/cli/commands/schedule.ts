import type { Command } from 'commander';
import type { ScheduleDescription } from '../../../planning/programme/describe-schedule';
import { openModelAt, withModelOptions, type ModelFlags } from '../model-command';
import { columns, report, warningLines } from '../output';

const DEEPEST_INDENT = 12;

function describe({ tasks, warnings }: ScheduleDescription): string[] {
  if (tasks.length === 0) return ['The model has no tasks.', ...warningLines(warnings)];
  const depths = new Map<string | null, number>();
  const rows = tasks.map((task) => {
    const depth = task.parent ? Math.min((depths.get(task.parent) ?? 0) + 1, DEEPEST_INDENT) : 0;
    depths.set(task.guid, depth);
    const date = (end: 'start' | 'finish'): string =>
      (task[end]?.slice(0, 10) ?? '') + (task.derived.includes(end) ? '*' : '');
    const name = '  '.repeat(depth) + [task.identification, task.name].filter(Boolean).join(' ');
    return [name, date('start'), date('finish'), String(task.workingDays ?? ''), String(task.products.length || '')];
  });
  const note = tasks.some(({ derived }) => derived.length > 0) ? ['* derived: the file does not state it'] : [];
  return [
    ...columns([['Task', 'Start', 'Finish', 'Working days', 'Products'], ...rows]),
    ...note,
    ...warningLines(warnings),
  ];
}

export function register(program: Command): void {
  withModelOptions(program.command('schedule'))
    .description('list the tasks of a model, with their dates, working days and products')
    .argument('<file>', 'an IFC model')
    .action(async (path: string, options: ModelFlags) => {
      const { scheduleTasks } = await import('../../../api/schedule');
      report(options, scheduleTasks(await openModelAt(path, options)), describe);
    });
}
