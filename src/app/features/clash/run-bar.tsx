import { ChevronLeft, Download, Ellipsis, Pencil, RefreshCw, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { clashSummary } from '../../../check/clash/wording';
import { counted } from '../../../model/class-words';
import { showDialog } from '../../core/layout';
import { attempt } from '../../core/notices';
import { useApp } from '../../core/store';
import { Button, IconButton } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { ProgressBar } from '../../ui/feedback';
import { Menu, MenuItem } from '../../ui/menu';
import { cancelRun, closeRun, useClashes, type ClashRun } from './clash-store';
import { modelsToTest, runTest } from './run-test';
import { TestDialog } from './test-dialog';
import { deleteTest, isReady, saveTestsFile } from './test-list';

const LISTED_WARNINGS = 200;

function showWarnings({ result: { warnings } }: ClashRun): void {
  showDialog(
    <Dialog title="What the test could not cover" size="medium">
      <ul className="stack">
        {warnings.slice(0, LISTED_WARNINGS).map(({ message }, at) => (
          <li key={at}>{message}</li>
        ))}
        {warnings.length > LISTED_WARNINGS && <li>And {warnings.length - LISTED_WARNINGS} more.</li>}
      </ul>
    </Dialog>,
  );
}

export function runSummary({ result, isComplete }: ClashRun): string {
  return isComplete ? clashSummary(result) : 'Stopped before the end, so there may be more.';
}

export function RunBar({ run }: { run: ClashRun }): ReactElement {
  const { test, result } = run;
  const progress = useClashes((state) => state.progress);
  const hasNewModel = useApp((state) => modelsToTest(state.models).some(({ id }) => !run.models.includes(id)));
  const summary = hasNewModel ? 'A model was added since this run.' : runSummary(run);
  return (
    <div className="panel-bar clash-bar">
      <IconButton icon={ChevronLeft} label="All tests" onPress={closeRun} />
      <strong className="truncate">{test.name}</strong>
      <div className="row grow clash-outcome">
        {progress ? (
          <ProgressBar label="Testing" progress={progress} onCancel={cancelRun} />
        ) : (
          <p className="truncate muted" role="status" title={summary}>
            {summary}
          </p>
        )}
        {result.warnings.length > 0 && (
          <Button variant="quiet" className="clash-warnings" onPress={() => showWarnings(run)}>
            {counted(result.warnings.length, 'warning')}
          </Button>
        )}
      </div>
      <IconButton icon={RefreshCw} label="Run again" isDisabled={progress !== null} onPress={() => runTest(test)} />
      <Menu trigger={<IconButton icon={Ellipsis} label="More for this test" />} placement="bottom end">
        <MenuItem
          icon={Pencil}
          label={isReady(test) ? 'Change a copy…' : 'Change…'}
          onAction={() => showDialog(<TestDialog test={test} />)}
        />
        <MenuItem icon={Download} label="Save tests and marks" onAction={() => void attempt(saveTestsFile)} />
        <MenuItem
          icon={Trash2}
          label={isReady(test) ? 'Forget its marks and last run' : 'Delete the test'}
          onAction={() => void attempt(() => deleteTest(test.name))}
        />
      </Menu>
    </div>
  );
}
