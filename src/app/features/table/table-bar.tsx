import {
  Columns3,
  Download,
  FileSpreadsheet,
  FileText,
  Image,
  Package,
  Rows3,
  Search,
  Sigma,
  SquareDashedMousePointer,
  X,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { keyParts } from '../../../query/key-labels';
import type { SheetFormat } from '../../../base/sheet';
import type { Progress } from '../../../base/progress';
import { NO_ELEMENTS } from '../../core/element-set';
import { runAction } from '../../core/registry';
import { useJob } from '../../core/use-async';
import { EditMenu } from '../edit';
import { focusSearch, KeyPicker, setSearchText, useSearch } from '../search';
import { Button, IconButton } from '../../ui/button';
import { ProgressBar } from '../../ui/feedback';
import { Menu, MenuItem, MenuSeparator } from '../../ui/menu';
import type { EditedRows } from './edit-rows';
import { exportTable } from './table-data';
import { showTable, toggleColumn, toggleGrouping, useTable } from './table-store';

/** Says what the table lists, and leads back to everything. */
function Listed(): ReactElement {
  const pinned = useTable((table) => table.pinned);
  const text = useSearch((search) => search.text.trim());
  if (!pinned && !text)
    return (
      <Button variant="quiet" icon={Search} onPress={focusSearch}>
        All elements
      </Button>
    );
  return (
    <span className="row table-scope">
      {pinned ? <SquareDashedMousePointer aria-hidden /> : <Search aria-hidden />}
      <span className="truncate">{pinned ? 'Chosen elements' : text}</span>
      <IconButton
        icon={X}
        label={pinned ? 'Follow the search again' : 'List all elements'}
        onPress={() => (pinned ? showTable(null) : setSearchText(''))}
      />
    </span>
  );
}

/** `progress` is set while the table is being built. */
export function TableBar({ edited, progress }: { edited: EditedRows; progress: Progress | null }): ReactElement {
  const { columns, groupBy } = useTable((table) => table.options);
  const job = useJob();
  const save = (format: SheetFormat, totalsOnly = false): void =>
    void job.run((task) => exportTable(format, totalsOnly, task));
  const grouping = groupBy.length > 0 ? `By ${groupBy.map((key) => keyParts(key).name).join(', ')}` : 'Group';
  return (
    <div className="panel-bar table-bar">
      <Listed />
      <div className="grow table-progress">
        {job.progress ? (
          <ProgressBar label="Exporting" progress={job.progress} onCancel={job.cancel} />
        ) : (
          progress && <ProgressBar label="Reading values" progress={progress} />
        )}
      </div>
      {/* Rows that are about to be replaced are not what the user means. */}
      <EditMenu elements={progress ? NO_ELEMENTS : edited.elements} label={`Edit ${edited.label}`} />
      <KeyPicker
        label="Columns"
        multiple
        chosen={columns}
        onPick={toggleColumn}
        trigger={
          <Button variant="quiet" icon={Columns3} aria-label="Columns">
            <span>Columns</span>
          </Button>
        }
      />
      <KeyPicker
        label="Group by"
        multiple
        chosen={groupBy}
        onPick={toggleGrouping}
        trigger={
          <Button
            variant="quiet"
            icon={Rows3}
            aria-label={grouping}
            className={groupBy.length > 0 ? 'table-grouped' : ''}
          >
            <span className="truncate">{grouping}</span>
          </Button>
        }
      />
      <Menu
        placement="bottom end"
        trigger={
          <Button variant="quiet" icon={Download} aria-label="Export">
            <span>Export</span>
          </Button>
        }
      >
        <MenuItem icon={FileSpreadsheet} label="Rows and totals as xlsx" onAction={() => save('xlsx')} />
        <MenuItem icon={FileText} label="Rows as CSV" onAction={() => save('csv')} />
        <MenuItem icon={Sigma} label="Totals as CSV" onAction={() => save('csv', true)} />
        <MenuSeparator />
        <MenuItem icon={Package} label="What is visible as GLB" onAction={() => void runAction('export.glb')} />
        <MenuItem icon={Image} label="The view as PNG" onAction={() => void runAction('view.picture')} />
      </Menu>
    </div>
  );
}
