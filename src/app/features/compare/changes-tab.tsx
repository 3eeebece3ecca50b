import { GitCompareArrows, Play } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../ui/button';
import { EmptyState, ProgressBar } from '../../ui/feedback';
import { ChangeList } from './change-list';
import { ChooseVersions } from './choose-versions';
import './compare.css';
import { useCompare } from './compare-store';
import { cancelComparing, compareAgain } from './comparing';
import { VersionsBar } from './versions-bar';

function NoResult(): ReactElement {
  const progress = useCompare((state) => state.progress);
  if (progress) {
    return (
      <div className="changes-progress">
        <ProgressBar label="Comparing" progress={progress} onCancel={cancelComparing} />
      </div>
    );
  }
  return (
    <EmptyState icon={GitCompareArrows} title="Not compared yet">
      <Button variant="primary" icon={Play} onPress={compareAgain}>
        Compare
      </Button>
    </EmptyState>
  );
}

export default function ChangesTab(): ReactElement {
  const pair = useCompare((state) => state.pair);
  const result = useCompare((state) => state.result);
  if (!pair) return <ChooseVersions />;
  return (
    <>
      <VersionsBar pair={pair} />
      {result ? <ChangeList result={result} /> : <NoResult />}
    </>
  );
}
