import { Play, ShieldCheck } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { countOf } from '../../../check/wording';
import { showDialog } from '../../core/layout';
import { useApp, type ListedModel } from '../../core/store';
import { Button } from '../../ui/button';
import { Badge, EmptyState, ProgressBar } from '../../ui/feedback';
import { Select } from '../../ui/select';
import { cancelChecks, modelToCheck, runChecks, useChecks, type CheckResult } from './check-store';
import './checks.css';
import { ExchangeChoice } from './exchange-choice';
import { FindingsView } from './findings-view';
import { RuleListDialog } from './rule-list-dialog';

const WHAT_IS_CHECKED =
  "Checks the syntax, the schema and its rules, and buildingSMART's normative rules and industry practices. " +
  'Nothing is uploaded.';

export default function ChecksTab(): ReactNode {
  const models = useApp((state) => state.models);
  const chosenModel = useChecks((state) => state.chosenModel);
  const results = useChecks((state) => state.results);
  const model = modelToCheck(models, chosenModel);
  if (!model) return null;
  const result = results.get(model.id);
  return (
    <>
      <div className="panel-bar">
        {models.length > 1 && (
          <Select
            label="Model to check"
            hideLabel
            options={models.map(({ id, name }) => ({ id, label: name }))}
            value={model.id}
            onChange={(id) => useChecks.setState({ chosenModel: id })}
          />
        )}
        <RunControls>{result && <Verdict model={model} result={result} />}</RunControls>
      </div>
      {result ? (
        <FindingsView key={model.id} model={model} validation={result.validation} />
      ) : (
        <EmptyState icon={ShieldCheck} title="Is this model valid IFC?" hint={WHAT_IS_CHECKED} />
      )}
    </>
  );
}

function RunControls({ children }: { children: ReactNode }): ReactElement {
  const running = useChecks((state) => state.running);
  if (running) {
    return (
      <div className="grow">
        <ProgressBar label="Checking" progress={running.progress} onCancel={cancelChecks} />
      </div>
    );
  }
  return (
    <>
      <Button variant="primary" icon={Play} onPress={runChecks}>
        Validate
      </Button>
      <ExchangeChoice />
      {children}
    </>
  );
}

function Verdict({ model, result }: { model: ListedModel; result: CheckResult }): ReactElement {
  const { validation, revision } = result;
  const { valid, schema, errors, warnings, checks = [] } = validation;
  return (
    <div className="checks-verdict row">
      <p className="row" role="status">
        {revision !== model.revision && <Badge tone="warning">Edited since</Badge>}
        <Badge tone={valid ? 'success' : 'danger'}>
          {valid ? 'Valid' : 'Not valid'} {schema}
        </Badge>
        <span className="muted">
          {countOf(errors, 'error')}, {countOf(warnings, 'warning')}
        </span>
      </p>
      <Button variant="quiet" onPress={() => showDialog(<RuleListDialog checks={checks} />)}>
        Rule by rule…
      </Button>
    </div>
  );
}
