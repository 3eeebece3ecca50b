import { LintelError, messageOf } from '../../base/errors';
import type { StepFile } from '../../step/step-file';
import type { MeshJob, Slice, SliceResult } from '../slices/job';
import { SliceWriter } from '../slices/write-slice';
import { WorkerStartError, type MeshWorker, type MeshWorkers } from './mesh-workers';
import { Watchdog } from './watchdog';

const TIME_LIMIT = 20_000;
/** A job on its own gets longer, since its failure is final. */
const LAST_CHANCE_FACTOR = 2;
/** Slices queued in a worker keep it busy while this thread is busy too. */
const SLICES_PER_WORKER = 3;

interface Task {
  jobs: MeshJob[];
  /** Unset once sent, since its bytes move to the worker. */
  slice?: Slice;
  isLastChance: boolean;
  resolve(answers: SliceResult[] | Promise<SliceResult[]>): void;
  reject(error: Error): void;
}

interface Lane {
  worker: MeshWorker;
  /** The first is being meshed. */
  tasks: Task[];
  watchdog: Watchdog;
}

/** Hands slices to workers. When one dies or stops making progress, the jobs of its slice are tried again one by one. */
export class Pool {
  private readonly lanes = new Set<Lane>();
  private readonly waiting: Task[] = [];
  private writer?: SliceWriter;
  private isClosed = false;

  constructor(
    private readonly file: StepFile,
    private readonly workers: MeshWorkers,
  ) {
    this.startLanes();
  }

  /** The answers that together cover the slice's jobs, in order; none once the pool is closed. */
  mesh(slice: Slice): Promise<SliceResult[]> {
    const answers = slice.jobs.length > 0 ? this.enqueue(slice.jobs, slice) : Promise.resolve([]);
    // The caller awaits slices in order, so a later one's failure may never be looked at.
    answers.catch(() => undefined);
    return answers;
  }

  close(): void {
    this.isClosed = true;
    for (const lane of this.lanes) this.waiting.push(...this.retire(lane));
    for (const task of this.waiting.splice(0)) task.resolve([]);
  }

  private enqueue(jobs: MeshJob[], slice?: Slice): Promise<SliceResult[]> {
    return new Promise((resolve, reject) => {
      if (this.isClosed) return resolve([]);
      this.waiting.push({ jobs, slice, isLastChance: !slice, resolve, reject });
      this.dispatch();
    });
  }

  private startLanes(): void {
    while (this.lanes.size < this.workers.size)
      this.lanes.add({ worker: this.workers.start(), tasks: [], watchdog: new Watchdog() });
  }

  private dispatch(): void {
    while (this.waiting.length > 0) {
      this.startLanes();
      const lane = [...this.lanes].reduce((idlest, other) =>
        other.tasks.length < idlest.tasks.length ? other : idlest,
      );
      if (lane.tasks.length >= SLICES_PER_WORKER) return;
      const task = this.waiting.shift()!;
      const slice = task.slice ?? this.write(task.jobs);
      task.slice = undefined;
      if (lane.tasks.push(task) === 1) this.watch(lane);
      lane.worker
        .mesh(slice, () => lane.watchdog.feed())
        .then(
          (answer) => this.finish(lane, task, answer),
          (error) => this.fail(lane, error),
        );
    }
  }

  private write(jobs: MeshJob[]): Slice {
    this.writer ??= new SliceWriter(this.file);
    for (const job of jobs) this.writer.add(job);
    return this.writer.take();
  }

  private watch(lane: Lane): void {
    lane.watchdog.stop();
    if (lane.tasks.length === 0) return;
    const limit = (this.workers.timeLimit ?? TIME_LIMIT) * (lane.tasks[0].isLastChance ? LAST_CHANCE_FACTOR : 1);
    lane.watchdog.start(limit, () => this.fail(lane, `it made no progress for ${limit / 1000} seconds`));
  }

  private finish(lane: Lane, task: Task, answer: SliceResult): void {
    if (!this.lanes.has(lane)) return;
    lane.tasks.splice(lane.tasks.indexOf(task), 1);
    if (task.isLastChance && answer.buffers) this.writer?.reuse(answer.buffers);
    task.resolve([task.isLastChance ? { ...answer, buffers: undefined } : answer]);
    this.watch(lane);
    this.dispatch();
  }

  private fail(lane: Lane, cause: unknown): void {
    if (!this.lanes.has(lane)) return;
    const [suspect, ...bystanders] = this.retire(lane);
    this.waiting.unshift(...bystanders);
    if (cause instanceof WorkerStartError) {
      const error = new LintelError('no-worker', `A worker for meshing could not be started: ${cause.message}.`);
      for (const task of [suspect, ...this.waiting.splice(0)]) task.reject(error);
    } else if (suspect.isLastChance) {
      const fault = `Meshing item #${suspect.jobs[0].item} was given up: ${messageOf(cause)}.`;
      suspect.resolve([{ results: [{ pieces: [], fault, hasFailed: true }], shapes: new ArrayBuffer(0) }]);
    } else {
      suspect.resolve(Promise.all(suspect.jobs.map((job) => this.enqueue([job]))).then((answers) => answers.flat()));
    }
    this.dispatch();
  }

  /** Stops a lane, and gives the tasks that it had. */
  private retire(lane: Lane): Task[] {
    this.lanes.delete(lane);
    lane.watchdog.stop();
    lane.worker.stop();
    return lane.tasks;
  }
}
