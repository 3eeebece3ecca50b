import { Download } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { formatReport, type ReportFormat } from '../../../../check/ids/report/format-report';
import { isColoredBy } from '../../../core/coloring';
import { useLive } from '../../../core/define-store';
import { download, withoutEnding } from '../../../core/download';
import { useApp } from '../../../core/store';
import { Button } from '../../../ui/button';
import { Badge } from '../../../ui/feedback';
import { Switch } from '../../../ui/fields';
import { Menu, MenuItem } from '../../../ui/menu';
import { Select } from '../../../ui/select';
import { useIds } from '../ids-store';
import { colorByResult, FAIL_COLOR, PASS_COLOR } from './colors';
import { useShownResult } from './shown-result';

const REPORTS: { format: ReportFormat; label: string; ending: string; type: string }[] = [
  { format: 'html', label: 'HTML page', ending: 'html', type: 'text/html' },
  { format: 'json', label: 'JSON', ending: 'json', type: 'application/json' },
  { format: 'console', label: 'Text', ending: 'txt', type: 'text/plain' },
];

function Key({ colour, label }: { colour: string; label: string }): ReactElement {
  return (
    <span className="ids-key muted">
      <span style={{ background: colour }} />
      {label}
    </span>
  );
}

export function ResultControls(): ReactNode {
  const result = useShownResult();
  const { results, draft } = useIds();
  const coloured = useLive(() => isColoredBy('ids'));
  const models = useApp((state) => state.models);
  const model = models.find(({ id }) => id === result?.model);
  if (!result || !model) return null;
  const checked = models.filter(({ id }) => results.some((each) => each.model === id));
  const isStale =
    result.revision !== model.revision || result.document !== draft?.document || checked.length < models.length;
  const save = ({ format, ending, type }: (typeof REPORTS)[number]): void =>
    download(
      `${withoutEnding(model.name)}-ids-report.${ending}`,
      formatReport(result.report, format, model.name),
      type,
    );
  return (
    <>
      {isStale && (
        <Badge tone="warning" title="The IDS or the models have changed since this check">
          Out of date
        </Badge>
      )}
      {checked.length > 1 && (
        <Select
          label="Model"
          hideLabel
          options={checked.map(({ id, name }) => ({ id, label: name }))}
          value={model.id}
          onChange={(shownModel) => useIds.setState({ shownModel })}
        />
      )}
      {coloured && <Key colour={PASS_COLOR} label="Passed" />}
      {coloured && <Key colour={FAIL_COLOR} label="Failed" />}
      <Switch isSelected={coloured} onChange={colorByResult}>
        Colour by result
      </Switch>
      <Menu trigger={<Button icon={Download}>Report</Button>}>
        {REPORTS.map((report) => (
          <MenuItem key={report.format} label={report.label} onAction={() => save(report)} />
        ))}
      </Menu>
    </>
  );
}
