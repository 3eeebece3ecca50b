import { cancelled, Task, type Progress } from '../../../base/progress';
import { TaskRequest } from '../../../worker/task';
import { useTopics } from './topic-store';

export interface Job {
  /** For work on the page. */
  task: Task;
  /** For one call to the worker. */
  request(): TaskRequest;
}

let queue: Promise<unknown> = Promise.resolve();

async function run<Result>(label: string, work: (job: Job) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort(cancelled());
  let isOver = false;
  const show = (progress: Progress): void => void (isOver || useTopics.setState({ job: { label, progress, cancel } }));
  show({ done: 0, total: 0 });
  try {
    return await work({
      task: new Task(controller.signal, show),
      request: () => new TaskRequest(controller.signal, show),
    });
  } finally {
    isOver = true;
    useTopics.setState({ job: undefined });
  }
}

/** Long work on topics, with progress and Cancel. It outlasts the tab. Jobs take turns, as they may borrow the view. */
export function runJob<Result>(label: string, work: (job: Job) => Promise<Result>): Promise<Result> {
  const result = queue.then(() => run(label, work));
  queue = result.catch(() => undefined);
  return result;
}
