import { useCallback, useState, type ReactElement } from 'react';
import type { Progress } from '../../../base/progress';
import { TaskRequest } from '../../../worker/task';
import { firstOf, sizeOf, type ElementSet } from '../../core/element-set';
import { useAnswer } from '../../core/use-async';
import { ErrorState, ProgressBar } from '../../ui/feedback';
import { Heading } from './heading';
import { inspector } from './navigation';
import { SheetView } from './sheet-view';

const NAMED_CLASSES = 3;
/** Fewer are compared so quickly that a progress bar would only flash. */
const SLOW_COUNT = 200;

export function ComparisonPane({ elements }: { elements: ElementSet }): ReactElement {
  const [progress, setProgress] = useState<Progress>({ done: 0, total: 0 });
  const ask = useCallback(
    (signal: AbortSignal) => inspector.comparisonView(elements, new TaskRequest(signal, setProgress)),
    [elements],
  );
  const { value, error, loading } = useAnswer(ask);
  const count = sizeOf(elements);
  const view = loading && count > SLOW_COUNT ? undefined : value;
  const classes = view?.counts.map(([name, each]) => `${each.toLocaleString('en')} ${name}`) ?? [];
  const unnamed = classes.length - NAMED_CLASSES;
  return (
    <>
      <Heading title={`${count.toLocaleString('en')} selected`}>
        <p className="inspector-line muted" title={classes.join('\n')}>
          {classes.slice(0, NAMED_CLASSES).join(', ') + (unnamed > 0 ? ` and ${unnamed} more` : '')}
        </p>
      </Heading>
      {error ? (
        <ErrorState error={error} />
      ) : view ? (
        <SheetView sections={view.sections} scope={{ model: firstOf(elements)!.model, elements }} />
      ) : (
        count > SLOW_COUNT && (
          <div className="padded">
            <ProgressBar label="Comparing" progress={progress} />
          </div>
        )
      )}
    </>
  );
}
