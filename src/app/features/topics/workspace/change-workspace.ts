import { notify } from '../../../core/notices';
import { askForPersistentStorage } from '../../../core/storage';
import { record } from '../../../core/undo';
import { useTopics } from '../topic-store';
import { readWorkspace, writePatch } from './device-store';
import { emptyWorkspace, patchBetween, patched, type WorkspacePatch, type Workspace } from './workspace';

const otherTabs = new BroadcastChannel('lintel-topics-1');
let loading: Promise<void> | undefined;
/** After a write has failed, what the device holds is behind by more than one patch. */
let unwritten: WorkspacePatch[] = [];

const current = (): Workspace => useTopics.getState().workspace!;
const take = (patch: WorkspacePatch): void => useTopics.setState({ workspace: patched(current().topics, patch) });

/** The topics of this device, which are read on first use. */
export async function loadWorkspace(): Promise<Workspace> {
  await (loading ??= readWorkspace()
    .catch(emptyWorkspace)
    .then((workspace) => useTopics.setState({ workspace })));
  return current();
}

otherTabs.onmessage = ({ data }: MessageEvent<WorkspacePatch>) => void loadWorkspace().then(() => take(data));

async function keep(patch: WorkspacePatch): Promise<void> {
  const patches = [...unwritten, patch];
  unwritten = [];
  try {
    await Promise.all(patches.map(writePatch));
  } catch {
    unwritten = [...patches, ...unwritten];
    notify({
      kind: 'warning',
      title: 'The issues could not be kept on this device',
      message: 'The browser has no room for them, or allows no storage. Save them as BCF before you leave.',
    });
  }
}

function apply(patch: WorkspacePatch): Promise<void> {
  take(patch);
  otherTabs.postMessage(patch);
  return keep(patch);
}

/** Makes a change as one step for Undo, keeps it on the device, and tells the other tabs. */
export async function changeWorkspace(label: string, change: (workspace: Workspace) => Workspace): Promise<void> {
  await loadWorkspace();
  const before = current();
  const after = change(before);
  if (after === before) return;
  const [forward, back] = [patchBetween(before, after), patchBetween(after, before)];
  record({ label, undo: () => apply(back), redo: () => apply(forward) });
  await apply(forward);
}

/** The same for a person's own work, which no file has yet, and which the browser should therefore not clear. */
export function writeInWorkspace(label: string, change: (workspace: Workspace) => Workspace): Promise<void> {
  askForPersistentStorage();
  return changeWorkspace(label, change);
}
