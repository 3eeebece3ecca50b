import { useCallback, useMemo, useState, type ReactElement } from 'react';
import type { Progress } from '../../../base/progress';
import { TaskRequest } from '../../../worker/task';
import { NO_ELEMENTS, firstOf, sizeOf, type ElementSet } from '../../core/element-set';
import { countThings } from '../../core/outline';
import { useAnswer, type Answer } from '../../core/use-async';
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
  const addUp = useCallback(
    async (signal: AbortSignal) => {
      const shapes = await measureAllDrawn(isMeshing ? NO_ELEMENTS : elements, signal);
      return inspector.totalsView(elements, shapes, system, new TaskRequest(signal));
    },
    [elements, system, isMeshing],
  );
  const compare = useCallback(
    (signal: AbortSignal) => inspector.comparisonView(elements, system, new TaskRequest(signal, setProgress)),
    [elements, system],
  );
  // Totals are far quicker than the comparison, so they do not wait for it.
  const [totals, comparison] = [useAnswer(addUp), useAnswer(compare)];
  const error = totals.error ?? comparison.error;
  const isSlow = sizeOf(elements) > SLOW_COUNT;
  const count = useMemo(() => countThings(elements), [elements]);
  const shown = <Value,>({ value, loading }: Answer<Value>): Value | undefined =>
    loading && isSlow ? undefined : value;
  const [sums, shared] = [shown(totals), shown(comparison)];
  const sections = [...(sums?.section.rows.length ? [sums.section] : []), ...(shared?.sections ?? [])];
  const kinds = sums?.counts ?? [];
  const unnamed = kinds.length - NAMED_KINDS;
  return (
    <>
      <Heading title={`${count.toLocaleString('en')} selected`}>
        <p className="inspector-line" title={kinds.join('\n')}>
          {kinds.slice(0, NAMED_KINDS).join(', ') +
            (unnamed > 0 ? ` and ${unnamed} more ${unnamed > 1 ? 'kinds' : 'kind'}` : '')}
        </p>
      </Heading>
      {error !== undefined && <ErrorState error={error} />}
      {!error && isSlow && !shared && (
        <div className="padded">
          <ProgressBar label="Comparing" progress={progress} />
        </div>
      )}
      {!error && sections.length > 0 && (
        <SheetView
          sections={sections}
          scope={{ model: firstOf(elements)!.model, elements }}
          hasPins={shared !== undefined}
        />
      )}
    </>
  );
}
