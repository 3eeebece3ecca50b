import { Focus, TriangleAlert, X } from 'lucide-react';
import { useCallback, useRef, type ReactElement } from 'react';
import { categoryName } from '../../../planning/cost/bill-rows';
import type { CostItem, WorkingStep } from '../../../planning/cost/cost';
import { formatMoney } from '../../../planning/cost/money';
import { itemLabelOf } from '../../../planning/cost/nested-sum';
import { useAnswer } from '../../core/use-async';
import { inspectRecord } from '../inspector';
import { IconButton } from '../../ui/button';
import { ErrorState } from '../../ui/feedback';
import { goTo } from '../viewport';
import { isStale } from './bill-cells';
import { costs, productsOf, type ModelCostPlan } from './plans';
import { StepList } from './step-list';

interface WorkingPaneProps {
  plan: ModelCostPlan;
  /** Without one, the schedule's total is explained. */
  item?: CostItem;
  onExplain(item: CostItem): void;
  onClose(): void;
}

/** How one total was reached. */
export function WorkingPane({ plan, item, onExplain, onClose }: WorkingPaneProps): ReactElement {
  const totals = item ?? plan.schedule;
  const { model, date } = plan;
  const pane = useRef<HTMLElement>(null);
  const { value, error } = useAnswer(
    useCallback(async () => ({ totals, steps: await costs.working(model, totals.id, date) }), [model, totals, date]),
  );
  const products = item && productsOf(plan, item);
  const categories = [...totals.categories];

  function follow(step: WorkingStep): void {
    const nested = step.item === undefined ? undefined : plan.items.get(step.item);
    if (!nested) return inspectRecord({ model, id: (step.item ?? step.object)! });
    // The link that has the focus is about to go.
    pane.current!.focus();
    onExplain(nested);
  }

  return (
    <section
      ref={pane}
      className="working"
      aria-label="How this was reached"
      tabIndex={-1}
      onKeyDown={(event) => {
        if (event.key !== 'Escape') return;
        event.preventDefault();
        event.stopPropagation();
        onClose();
      }}
    >
      <header className="row">
        <strong className="grow truncate" title={item?.description}>
          {item ? itemLabelOf(item) : plan.label}
        </strong>
        {!!products?.size && <IconButton icon={Focus} label="Zoom to its elements" onPress={() => goTo(products)} />}
        <IconButton icon={X} label="Close the working" onPress={onClose} />
      </header>
      <div className="working-body" tabIndex={0} role="group" aria-label="Steps">
        {totals.flags.map(({ message }) => (
          <p key={message} className="working-flag">
            <TriangleAlert aria-hidden /> {message}
          </p>
        ))}
        {error ? <ErrorState error={error} /> : null}
        {value?.totals === totals && <StepList key={totals.id} steps={value.steps} onFollow={follow} />}
        {categories.some(([category]) => category) && (
          <p className="working-categories muted small">
            {categories.map(([category, amount]) => (
              <span key={category}>
                {categoryName(category)} {formatMoney(amount)}
              </span>
            ))}
          </p>
        )}
      </div>
      <div className="step working-total">
        <span className="step-sign muted">=</span>
        <span className="grow">
          Total {isStale(totals) && <span className="step-stated small">stored as {formatMoney(totals.stated)}</span>}
        </span>
        <span className="step-amount">
          {formatMoney(totals.total) || 'none'}{' '}
          <span className="muted small">{totals.total !== undefined && totals.currency}</span>
        </span>
      </div>
    </section>
  );
}
