import { useCallback, useMemo, useState, type ReactElement } from 'react';
import type { Progress } from '../../../base/progress';
import { TaskRequest } from '../../../worker/task';
import { firstOf, sizeOf, type ElementSet } from '../../core/element-set';
import { countThings } from '../../core/outline';
import { useAnswer } from '../../core/use-async';
import { ErrorState, ProgressBar } from '../../ui/feedback';
import { Heading } from './heading';
import { measureAllDrawn, useIsMeshing } from './measure-drawn';
import { inspector } from './navigation';
import { useUnitSystem } from '../../core/inspector-settings';
import { SheetView } from './sheet-view';

const NAMED_KINDS = 3;
/** Fewer are compared so quickly that a progress bar would only flash. */
const SLOW_COUNT = 200;

export function ComparisonPane({ elements }: { elements: ElementSet }): ReactElement {
  const [progress, setProgress] = useState<Progress>({ done: 0, total: 0 });
  const system = useUnitSystem();
  const isMeshing = useIsMeshing();
  const ask = useCallback(
    async (signal: AbortSignal) => {
      const addUp = async (): ReturnType<typeof inspector.totalsView> => {
        const shapes = isMeshing ? new Map() : await measureAllDrawn(elements, signal);
        return inspector.totalsView(elements, shapes, system, new TaskRequest(signal));
      };
      const [totals, { sections }] = await Promise.all([
        addUp(),
        inspector.comparisonView(elements, system, new TaskRequest(signal, setProgress)),
      ]);
      return {
        counts: totals.counts,
        sections: totals.section.rows.length > 0 ? [totals.section, ...sections] : sections,
      };
    },
    [elements, system, isMeshing],
  );
  const { value, error, loading } = useAnswer(ask);
  const isSlow = sizeOf(elements) > SLOW_COUNT;
  const count = useMemo(() => countThings(elements), [elements]);
  const view = loading && isSlow ? undefined : value;
  const kinds = view?.counts ?? [];
  const unnamed = kinds.length - NAMED_KINDS;
  return (
    <>
      <Heading title={`${count.toLocaleString('en')} selected`}>
        <p className="inspector-line" title={kinds.join('\n')}>
          {kinds.slice(0, NAMED_KINDS).join(', ') +
            (unnamed > 0 ? ` and ${unnamed} more ${unnamed > 1 ? 'kinds' : 'kind'}` : '')}
        </p>
      </Heading>
      {error ? (
        <ErrorState error={error} />
      ) : view ? (
        <SheetView sections={view.sections} scope={{ model: firstOf(elements)!.model, elements }} hasPins />
      ) : (
        isSlow && (
          <div className="padded">
            <ProgressBar label="Comparing" progress={progress} />
          </div>
        )
      )}
    </>
  );
}
