import { exportEntries } from '../../api/entries';
import type { ResultFormat, Written } from '../../api/result-formats';
import type { EntryList } from '../../base/entries';
import type { Task } from '../../base/progress';

export function report(list: EntryList, format: Exclude<ResultFormat, 'bcf'>, task: Task): Promise<Written> {
  return exportEntries(list, [], { format }, task);
}
