import { ChevronDown, ClipboardCheck, Download, FilePlus, FolderOpen, Play, X } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { attempt } from '../../core/notices';
import { useApp } from '../../core/store';
import { Button } from '../../ui/button';
import { Badge, EmptyState, ProgressBar, Spinner } from '../../ui/feedback';
import { Menu, MenuItem } from '../../ui/menu';
import { Segmented } from '../../ui/select';
import { closeIds, exportIdsFile, offerLeftDraft, openIdsFile, startIds } from './documents';
import { IdsEditor } from './editor/editor';
import { useIds, type IdsView } from './ids-store';
import './ids.css';
import { ResultControls } from './results/result-controls';
import { Results } from './results/results';
import { cancelCheck, runCheck } from './run-check';

const VIEWS: { id: IdsView; label: string }[] = [
  { id: 'results', label: 'Results' },
  { id: 'editor', label: 'Editor' },
];

function CheckButton(): ReactElement {
  const progress = useIds((state) => state.progress);
  const hasModels = useApp((state) => state.models.length > 0);
  if (progress) return <ProgressBar label="Checking" progress={progress} onCancel={cancelCheck} />;
  return (
    <Button variant="primary" icon={Play} isDisabled={!hasModels} onPress={runCheck}>
      Check
    </Button>
  );
}

function Workspace({ onPick }: { onPick(): void }): ReactElement {
  const draft = useIds((state) => state.draft);
  const view = useIds((state) => state.view);
  if (draft === undefined) return <Spinner />;
  if (draft === null) {
    return (
      <EmptyState
        icon={ClipboardCheck}
        title="No IDS is open"
        hint="Drop an .ids file to check the model against it, or write your own."
      >
        <Button variant="primary" icon={FolderOpen} onPress={onPick}>
          Open an IDS
        </Button>
        <Button icon={FilePlus} onPress={startIds}>
          New IDS
        </Button>
      </EmptyState>
    );
  }
  const fileButton = (
    <Button variant="quiet" className="ids-file">
      <span className="truncate">{draft.fileName}</span>
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <>
      <div className="panel-bar">
        <Segmented label="View" options={VIEWS} value={view} onChange={(next) => useIds.setState({ view: next })} />
        <Menu trigger={fileButton}>
          <MenuItem label="Open an IDS" icon={FolderOpen} onAction={onPick} />
          <MenuItem label="New IDS" icon={FilePlus} onAction={startIds} />
          <MenuItem label="Close the IDS" icon={X} onAction={closeIds} />
        </Menu>
        {draft.edited && <Badge title="Kept on this device, and not yet exported">Draft</Badge>}
        <span className="grow" />
        {view === 'results' ? (
          <ResultControls />
        ) : (
          <Button icon={Download} onPress={() => attempt(exportIdsFile)}>
            Export IDS
          </Button>
        )}
        <CheckButton />
      </div>
      {view === 'results' ? <Results /> : <IdsEditor document={draft.document} />}
    </>
  );
}

export default function IdsTab(): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  useEffect(() => void offerLeftDraft(), []);

  function openPicked(input: HTMLInputElement): void {
    const file = input.files?.[0];
    input.value = '';
    if (file) void attempt(() => openIdsFile(file), `${file.name} could not be opened`);
  }

  return (
    <div className="fill ids">
      <Workspace onPick={() => picker.current?.click()} />
      <input ref={picker} type="file" accept=".ids,.xml" hidden onChange={(event) => openPicked(event.currentTarget)} />
    </div>
  );
}
