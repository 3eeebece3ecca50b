import { dequal } from 'dequal';
import { subscribeToAll } from '../define-store';
import { registry } from '../registry';
import { record, useHistory, type UndoStep } from '../undo';
import type { ViewPart } from './parts';

type Snapshot = Map<ViewPart, unknown>;

interface ViewStep extends UndoStep {
  before: Snapshot;
  after: Snapshot;
}

/** Each part as the history last saw it. */
let recorded: Snapshot = new Map();
let lastStep: ViewStep | undefined;
let changesUnderWay = 0;
let isQueued = false;

const snapshotOf = (parts: ViewPart[]): Snapshot => new Map(parts.map((part) => [part, part.read()]));
const differing = (snapshot: Snapshot): ViewPart[] =>
  [...snapshot].flatMap(([part, state]) => (dequal(state, part.read()) ? [] : [part]));

/** For a change that nobody asked for, such as what follows the closing of a model. */
export function withoutUndo(work: () => void): void {
  const before = snapshotOf([...recorded.keys()]);
  work();
  for (const part of differing(before)) recorded.set(part, part.read());
}

function write(snapshot: Snapshot): void {
  // The camera comes last, as other parts may move it.
  const entries = [...snapshot].sort(([a], [b]) => Number(a.withCamera ?? false) - Number(b.withCamera ?? false));
  withoutUndo(() => entries.forEach(([part, state]) => part.write(state)));
}

function stepBetween(label: string, before: Snapshot, after: Snapshot): ViewStep {
  const step: ViewStep = {
    label,
    ofView: true,
    before,
    after,
    undo() {
      // Redo returns to where the person last looked from.
      for (const part of before.keys()) if (part.withCamera) step.after.set(part, part.read());
      write(before);
    },
    redo: () => write(step.after),
  };
  return step;
}

function continuesLastStep(part: ViewPart, before: unknown, after: unknown): boolean {
  const { done, undone } = useHistory.getState();
  const isLatest = lastStep !== undefined && done.at(-1) === lastStep && undone.length === 0;
  return isLatest && lastStep!.after.has(part) && (part.continues?.(before, after) ?? false);
}

/** Enters what has changed since the last step in the history. */
function recordChanges(label?: string, camera: Snapshot = new Map()): void {
  const changed = differing(recorded).filter((part) => !part.isChanging?.());
  if (changed.length === 0 && differing(camera).length === 0) return;
  const before: Snapshot = new Map([...changed.map((part) => [part, recorded.get(part)] as const), ...camera]);
  const after = snapshotOf([...before.keys()]);
  for (const part of changed) recorded.set(part, after.get(part));
  const [first] = before.keys();
  if (!label && before.size === 1 && continuesLastStep(first, before.get(first), after.get(first))) {
    lastStep!.after.set(first, after.get(first));
    return;
  }
  const name = label ?? first.describe?.(before.get(first), after.get(first)) ?? 'Change the view';
  record((lastStep = stepBetween(name, before, after)));
}

/** From now on, whatever changes a part of the view in one go is one step of the history. */
export function watchView(): void {
  recorded = snapshotOf(registry.viewParts.filter((part) => !part.withCamera));
  subscribeToAll(() => {
    if (isQueued) return;
    isQueued = true;
    queueMicrotask(() => {
      if (changesUnderWay === 0) recordChanges();
      isQueued = false;
    });
  });
}

/**
 * Makes all that `work` does to the view one step with this name, also if it is async or calls `changeView` itself.
 * `withCamera` has Undo bring back the camera and the selection too.
 */
export function changeView<Result>(label: string, work: () => Result, { withCamera = false } = {}): Result {
  if (changesUnderWay++ === 0) recordChanges();
  const camera = snapshotOf(registry.viewParts.filter((part) => withCamera && part.withCamera));
  const finish = (): void => void (--changesUnderWay === 0 && recordChanges(label, camera));
  let result: Result | undefined;
  try {
    result = work();
    return result instanceof Promise ? (result.finally(finish) as Result) : result;
  } finally {
    if (!(result instanceof Promise)) finish();
  }
}

/** Lets `work` change the view, as for taking pictures, and then puts all back without a step. */
export async function borrowView<Result>(work: () => Promise<Result>): Promise<Result> {
  if (changesUnderWay++ === 0) recordChanges();
  const before = snapshotOf(registry.viewParts);
  try {
    return await work();
  } finally {
    write(before);
    changesUnderWay--;
  }
}

/** Back to the first picture, in one step that can be undone. */
export function resetView(): void {
  const [camera, others] = [true, false].map((kind) =>
    registry.viewParts.filter(({ withCamera = false }) => withCamera === kind),
  );
  // The camera comes last, so that it frames what is shown by then.
  changeView('Reset view', () => [...others, ...camera].forEach((part) => part.reset()), { withCamera: true });
}
