import { FolderOpen, GitCompareArrows } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { runAction } from '../../core/registry';
import { useApp } from '../../core/store';
import { Button } from '../../ui/button';
import { EmptyState } from '../../ui/feedback';
import { Select } from '../../ui/select';
import type { VersionPair } from './compare-store';
import { showComparison } from './comparing';

const TITLE = 'What changed?';

export function ChooseVersions(): ReactElement {
  const models = useApp((state) => state.models);
  const [chosen, setChosen] = useState<Partial<VersionPair>>({});
  if (models.length < 2) {
    return (
      <EmptyState
        icon={GitCompareArrows}
        title={TITLE}
        hint="Drop another version of this model here, and choose Compare."
      >
        <Button variant="primary" icon={FolderOpen} onPress={() => runAction('open.file')}>
          Open another version…
        </Button>
      </EmptyState>
    );
  }
  const options = models.map(({ id, name }) => ({ id, label: name }));
  const oldModel = (models.find(({ id }) => id === chosen.oldModel) ?? models[0]).id;
  const others = options.filter(({ id }) => id !== oldModel);
  const newModel = (others.find(({ id }) => id === chosen.newModel) ?? others.at(-1)!).id;
  return (
    <EmptyState icon={GitCompareArrows} title={TITLE}>
      <div className="row changes-choice">
        <Select
          label="Old version"
          options={options}
          value={oldModel}
          onChange={(id) => setChosen({ ...chosen, oldModel: id })}
        />
        <Select
          label="New version"
          options={others}
          value={newModel}
          onChange={(id) => setChosen({ ...chosen, newModel: id })}
        />
        <Button variant="primary" onPress={() => showComparison({ oldModel, newModel })}>
          Compare
        </Button>
      </div>
    </EmptyState>
  );
}
