import { Download, Focus, MessageSquarePlus } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { EntryList } from '../../../../base/entries';
import { download } from '../../../core/download';
import { attempt, notify } from '../../../core/notices';
import { isolate } from '../../../core/visibility';
import { Button, IconButton } from '../../../ui/button';
import { Menu, MenuItem } from '../../../ui/menu';
import { elementsOfEntries } from '../../coordination';
import { JobProgress } from '../job-progress';
import { SAVE_FORMATS, type SaveFormat } from '../save-formats';
import { makeIssues, saveResults } from './export-results';

interface ResultActionsProps {
  /** With only the groups and entries that are on show. It goes to the worker, so it must be plain data. */
  list: EntryList;
  /** Without an ending. */
  fileName: string;
  /** Writes the HTML report, for a check that has more to say than its entries. */
  writeHtml?(): string;
  /** Further items of the Report menu. */
  children?: ReactNode;
}

async function isolateAll({ groups }: EntryList): Promise<void> {
  const elements = await elementsOfEntries(groups.flatMap(({ entries }) => entries));
  if (elements.size > 0) isolate(elements, true);
  else notify({ kind: 'info', message: 'These results belong to no element.' });
}

/** The step from the results of a check or a comparison into issues, BCF and reports. */
export function ResultActions({ list, fileName, writeHtml, children }: ResultActionsProps): ReactElement {
  function save(saveAs: SaveFormat): unknown {
    if (saveAs.format === 'html' && writeHtml) return download(`${fileName}.html`, writeHtml(), saveAs.mediaType);
    return saveResults(list, fileName, saveAs);
  }
  const isEmpty = list.groups.length === 0;
  return (
    <JobProgress>
      <IconButton
        icon={Focus}
        label="Isolate these"
        isDisabled={isEmpty}
        onPress={() => attempt(() => isolateAll(list))}
      />
      <Button icon={MessageSquarePlus} isDisabled={isEmpty} onPress={() => attempt(() => makeIssues(list))}>
        Make issues
      </Button>
      <Menu trigger={<Button icon={Download}>Report</Button>}>
        {SAVE_FORMATS.map((saveAs) => (
          <MenuItem key={saveAs.label} label={saveAs.label} onAction={() => attempt(() => save(saveAs))} />
        ))}
        {children}
      </Menu>
    </JobProgress>
  );
}
