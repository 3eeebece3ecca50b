import { Download, Ellipsis, FolderOpen, MapPin, Plus, Trash2, UserRound } from 'lucide-react';
import type { ReactElement } from 'react';
import { useLive } from '../../../core/define-store';
import { attempt } from '../../../core/notices';
import { runAction } from '../../../core/registry';
import { Button, IconButton } from '../../../ui/button';
import { askToConfirm } from '../../../ui/dialog';
import { Menu, MenuItem, MenuSeparator } from '../../../ui/menu';
import { canView } from '../../viewport';
import { askForAuthor } from '../author';
import { closeTopics } from '../edit-topics';
import { JobProgress } from '../job-progress';
import { SAVE_FORMATS } from '../save-formats';
import { saveShownTopics } from '../save-topics';
import { useTopics } from '../topic-store';

export function NewIssueButton(): ReactElement {
  const isPossible = useLive(canView);
  return (
    <Button variant="primary" icon={Plus} isDisabled={!isPossible} onPress={() => runAction('issues.new')}>
      New issue
    </Button>
  );
}

async function removeAll(): Promise<void> {
  const message = 'They are removed from this device. Files that you opened or saved stay as they are.';
  if (await askToConfirm({ title: 'Remove all issues?', message, confirm: 'Remove', danger: true }))
    await closeTopics();
}

/** `shown` has the GUIDs of the topics that the list shows, out of `total`. */
export function IssueActions({ shown, total }: { shown: string[]; total: number }): ReactElement {
  const hasPins = useTopics((state) => state.hasPins);
  const saveButton = (
    <Button icon={Download} isDisabled={shown.length === 0}>
      {shown.length < total ? `Save ${shown.length.toLocaleString('en')} of ${total.toLocaleString('en')}` : 'Save'}
    </Button>
  );
  return (
    <JobProgress>
      <NewIssueButton />
      <Menu trigger={saveButton}>
        {SAVE_FORMATS.map((saveAs) => (
          <MenuItem
            key={saveAs.label}
            label={saveAs.label}
            onAction={() => attempt(() => saveShownTopics(shown, saveAs))}
          />
        ))}
      </Menu>
      <Menu trigger={<IconButton icon={Ellipsis} label="More about issues" />} placement="bottom end">
        <MenuItem label="Open a BCF file…" icon={FolderOpen} onAction={() => runAction('open.file')} />
        <MenuItem
          label="Pins"
          icon={MapPin}
          checked={hasPins}
          onAction={() => useTopics.setState({ hasPins: !hasPins })}
        />
        <MenuItem label="Change your name…" icon={UserRound} onAction={askForAuthor} />
        <MenuSeparator />
        <MenuItem label="Remove all issues…" icon={Trash2} onAction={() => attempt(removeAll)} />
      </Menu>
    </JobProgress>
  );
}
