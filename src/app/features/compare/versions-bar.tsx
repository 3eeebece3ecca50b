import { ArrowLeftRight, ChevronDown, RefreshCw } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { summaryText } from '../../../compare/wording';
import { counted } from '../../../model/class-words';
import { showDialog } from '../../core/layout';
import { attempt } from '../../core/notices';
import { useApp } from '../../core/store';
import { Button, IconButton } from '../../ui/button';
import { Badge, ProgressBar } from '../../ui/feedback';
import { Menu, MenuItem } from '../../ui/menu';
import { useCompare, type VersionPair } from './compare-store';
import { cancelComparing, closeOldVersion, compareAgain, endComparing, showComparison } from './comparing';
import { TolerancesDialog } from './tolerances-dialog';
import { TotalsDialog } from './totals-dialog';

function Outcome({ revisions }: { revisions: (number | undefined)[] }): ReactNode {
  const { result, progress } = useCompare();
  if (!result) return null;
  if (progress) return <ProgressBar label="Comparing" progress={progress} onCancel={cancelComparing} />;
  const { comparison } = result;
  const isOutdated = result.revisions.some((revision, at) => revision !== revisions[at]);
  const summary = summaryText(comparison);
  return (
    <>
      <p className="truncate muted" role="status" title={summary}>
        {summary}
      </p>
      {comparison.warnings.length > 0 && (
        <Badge tone="warning" title={comparison.warnings.map(({ message }) => message).join('\n')}>
          {counted(comparison.warnings.length, 'warning')}
        </Badge>
      )}
      {isOutdated && (
        <Button icon={RefreshCw} onPress={compareAgain}>
          Edited since: compare again
        </Button>
      )}
    </>
  );
}

export function VersionsBar({ pair: { oldModel, newModel } }: { pair: VersionPair }): ReactElement {
  const models = useApp((state) => state.models);
  const result = useCompare((state) => state.result);
  const [old, now] = [oldModel, newModel].map((model) => models.find(({ id }) => id === model));
  const names = `${old?.name} → ${now?.name}`;
  return (
    <div className="panel-bar changes-versions">
      <strong className="truncate" title={names}>
        {names}
      </strong>
      <IconButton
        icon={ArrowLeftRight}
        label="Swap old and new"
        onPress={() => showComparison({ oldModel: newModel, newModel: oldModel })}
      />
      <div className="row grow changes-outcome">
        <Outcome revisions={[old?.revision, now?.revision]} />
      </div>
      <Button
        variant="quiet"
        isDisabled={!result}
        onPress={() => showDialog(<TotalsDialog comparison={result!.comparison} />)}
      >
        Totals
      </Button>
      <Button variant="quiet" onPress={() => showDialog(<TolerancesDialog />)}>
        Tolerances
      </Button>
      <Menu
        trigger={
          <Button variant="quiet">
            End <ChevronDown aria-hidden />
          </Button>
        }
      >
        <MenuItem label="Close the old version" onAction={() => void attempt(closeOldVersion)} />
        <MenuItem label="Keep both open" onAction={() => void attempt(endComparing)} />
      </Menu>
    </div>
  );
}
