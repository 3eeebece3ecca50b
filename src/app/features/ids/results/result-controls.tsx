import type { ReactElement, ReactNode } from 'react';
import { isColoredBy } from '../../../core/coloring';
import { useLive } from '../../../core/define-store';
import { useApp } from '../../../core/store';
import { Badge } from '../../../ui/feedback';
import { Switch } from '../../../ui/fields';
import { Select } from '../../../ui/select';
import { useIds } from '../ids-store';
import { colorByResult, FAIL_COLOR, PASS_COLOR } from './colors';
import { useShownResult } from './shown-result';

function Key({ color, label }: { color: string; label: string }): ReactElement {
  return (
    <span className="ids-key muted">
      <span style={{ background: color }} />
      {label}
    </span>
  );
}

export function ResultControls(): ReactNode {
  const result = useShownResult();
  const { results, draft } = useIds();
  const colored = useLive(() => isColoredBy('ids'));
  const models = useApp((state) => state.models);
  const model = models.find(({ id }) => id === result?.model);
  if (!result || !model) return null;
  const checked = models.filter(({ id }) => results.some((each) => each.model === id));
  const isStale =
    result.revision !== model.revision || result.document !== draft?.document || checked.length < models.length;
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
      {colored && <Key color={PASS_COLOR} label="Passed" />}
      {colored && <Key color={FAIL_COLOR} label="Failed" />}
      <Switch isSelected={colored} onChange={colorByResult}>
        Colour by result
      </Switch>
    </>
  );
}
