import { Coins } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import type { CostItem } from '../../../planning/cost/cost';
import { currentPlace, useNavigation } from '../inspector';
import { EmptyState, ErrorState, Spinner } from '../../ui/feedback';
import { BillTable } from './bill-table';
import { CostBar } from './cost-bar';
import './cost.css';
import { chooseItem, usePlans, type ModelCostPlan } from './plans';
import { useFollowInspector, useMarked } from './use-marked';
import { WorkingPane } from './working-pane';

function Costs({ plans, plan }: { plans: ModelCostPlan[]; plan: ModelCostPlan }): ReactElement {
  useFollowInspector(plans, plan);
  const marked = useMarked(plan);
  const place = useNavigation(currentPlace);
  const body = useRef<HTMLDivElement>(null);
  // Once open, the working follows the marked item. With no `id`, it is that of the schedule.
  const [working, setWorking] = useState<{ id?: number; place: typeof place }>();
  if (working && working.place !== place) {
    const isKept = marked.length === 0 || marked.some(({ id }) => id === working.id);
    setWorking({ id: isKept ? working.id : marked[0].id, place });
  }
  const explained = working?.id === undefined ? undefined : plan.items.get(working.id);

  function explain(item?: CostItem): void {
    if (item) chooseItem(plan, item);
    setWorking({ id: item?.id, place: currentPlace() });
  }
  function closeWorking(): void {
    setWorking(undefined);
    body.current!.querySelector<HTMLElement>('[role=tree]')?.focus();
  }

  return (
    <div className="cost fill">
      <CostBar plans={plans} plan={plan} explained={explained} onExplain={explain} />
      <div ref={body} className="cost-body">
        {plan.items.size === 0 ? (
          <EmptyState icon={Coins} title="This schedule has no cost items" />
        ) : (
          <BillTable key={plan.key} plan={plan} marked={marked} onExplain={explain} />
        )}
        {working && <WorkingPane plan={plan} item={explained} onExplain={explain} onClose={closeWorking} />}
      </div>
    </div>
  );
}

export default function CostTab(): ReactElement {
  const { value, plan, error } = usePlans();
  if (error) return <ErrorState error={error} />;
  if (!value) return <Spinner />;
  return plan ? <Costs plans={value} plan={plan} /> : <EmptyState icon={Coins} title="No cost items are left" />;
}
