import { Download, Focus } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { EntryList } from '../../../../base/entries';
import { download, downloadExport } from '../../../core/download';
import { attempt, notify } from '../../../core/notices';
import { useJob } from '../../../core/use-async';
import { isolate } from '../../../core/visibility';
import { Button } from '../../../ui/button';
import { ProgressBar } from '../../../ui/feedback';
import { Menu, MenuItem } from '../../../ui/menu';
import { elementsOfEntries } from '../../coordination';
import { SAVE_FORMATS, type SaveFormat } from '../save-formats';
import { topicService } from '../topic-service';

interface ResultActionsProps {
  /** With only the groups and entries that are on show. */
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
  const job = useJob();
  if (job.progress) return <ProgressBar label="Writing" progress={job.progress} onCancel={job.cancel} />;
  const save = ({ format, mediaType }: SaveFormat): unknown =>
    job.run(async (task) => {
      if (format === 'html' && writeHtml) download(`${fileName}.html`, writeHtml(), mediaType);
      else if (format !== 'bcf')
        downloadExport(`${fileName}.${format}`, await topicService.report(list, format, task), mediaType);
    });
  const isEmpty = list.groups.length === 0;
  return (
    <>
      <Button icon={Focus} isDisabled={isEmpty} onPress={() => attempt(() => isolateAll(list))}>
        Isolate these
      </Button>
      <Menu trigger={<Button icon={Download}>Report</Button>}>
        {SAVE_FORMATS.map((format) => (
          <MenuItem key={format.label} label={format.label} onAction={() => save(format)} />
        ))}
        {children}
      </Menu>
    </>
  );
}
