import { Replace } from 'lucide-react';
import { useCallback, useState, type ReactElement } from 'react';
import { FileTrigger } from 'react-aria-components';
import { service } from '../../../worker/client';
import { openDock } from '../../core/layout';
import { attempt, notify } from '../../core/notices';
import { useApp } from '../../core/store';
import { useAnswer } from '../../core/use-async';
import { recordStep, refresh } from '../edit';
import { Button } from '../../ui/button';
import { EmptyState, ErrorState, Spinner } from '../../ui/feedback';
import { Switch } from '../../ui/fields';
import { Select } from '../../ui/select';
import { openRules, useMapping } from './mapping-store';
import { MappingPreview } from './preview';

const mapping = service('mapping');

function ChooseRules({ label }: { label: string }): ReactElement {
  return (
    <FileTrigger
      acceptedFileTypes={['.xml']}
      onSelect={(files) => files?.[0] && void attempt(() => openRules(files[0]))}
    >
      <Button>{label}</Button>
    </FileTrigger>
  );
}

async function applyRules(model: number, rules: Uint8Array, keepUnmatched: boolean): Promise<void> {
  const { change } = await mapping.map(model, rules, { keepUnmatched });
  if (!change) return void notify({ kind: 'info', message: 'The rules change nothing in this model.' });
  recordStep(model, change.description);
  await refresh(model);
  // The preview would now be of a second run, on what the first has left.
  useMapping.setState({ rules: undefined });
  openDock('changes');
}

function RulesView({ name, bytes }: { name: string; bytes: Uint8Array }): ReactElement {
  const models = useApp((state) => state.models);
  const keepUnmatched = useMapping((state) => state.keepUnmatched);
  const [chosen, setChosen] = useState<number>();
  const [isApplying, setApplying] = useState(false);
  const model = (models.find(({ id }) => id === chosen) ?? models[0]).id;
  const { value, error, loading } = useAnswer(
    useCallback(() => mapping.map(model, bytes, { keepUnmatched, preview: true }), [model, bytes, keepUnmatched]),
  );
  async function apply(): Promise<void> {
    setApplying(true);
    await attempt(() => applyRules(model, bytes, keepUnmatched), 'The rules were not applied');
    setApplying(false);
  }
  return (
    <div className="fill">
      <div className="panel-bar">
        <ChooseRules label="Choose other rules" />
        <strong className="grow truncate">{name}</strong>
        {models.length > 1 && (
          <Select
            label="Model"
            hideLabel
            options={models.map((own) => ({ id: own.id, label: own.name }))}
            value={model}
            onChange={(id) => setChosen(id)}
          />
        )}
        <Switch isSelected={keepUnmatched} onChange={(keep) => useMapping.setState({ keepUnmatched: keep })}>
          Keep unmatched properties
        </Switch>
        <Button variant="primary" isDisabled={loading || !value} isPending={isApplying} onPress={() => void apply()}>
          Apply the rules
        </Button>
      </div>
      {error ? (
        <ErrorState error={error} />
      ) : value ? (
        <MappingPreview model={model} report={value.report} />
      ) : (
        <Spinner />
      )}
    </div>
  );
}

export default function MappingTab(): ReactElement {
  const rules = useMapping((state) => state.rules);
  const hasModel = useApp(({ models }) => models.length > 0);
  if (rules && hasModel) return <RulesView {...rules} />;
  if (rules) return <EmptyState icon={Replace} title={`Open a model to apply ${rules.name} to`} />;
  return (
    <EmptyState
      icon={Replace}
      title="Map classes and properties by rules"
      hint="Choose or drop an XML rule file. You see what it would do before anything changes."
    >
      <ChooseRules label="Choose a rule file" />
    </EmptyState>
  );
}
