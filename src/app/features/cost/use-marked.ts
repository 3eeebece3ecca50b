import { useEffect, useMemo } from 'react';
import type { CostItem } from '../../../planning/cost/cost';
import { setIn } from '../../core/element-set';
import { withParts } from '../../core/outline';
import { currentPlace, useNavigation } from '../inspector';
import { useCost } from './cost-store';
import type { ModelCostPlan } from './plans';

/** The items that stand for what the inspector shows: a cost item, or those that price the selected elements. */
export function useMarked(plan: ModelCostPlan): CostItem[] {
  const { selection, visited } = useNavigation(currentPlace);
  return useMemo(() => {
    const { model, items } = plan;
    const shown = visited?.model === model && items.get(visited.id);
    if (shown) return [shown];
    const selected = selection.get(model);
    if (!selected) return [];
    const all = [...items.values()];
    const direct = all.filter(({ products }) => products.some((id) => selected.has(id)));
    if (direct.length > 0) return direct;
    // A click in the view picks a part, where the bill may price its assembly.
    const partsOf = ({ products }: CostItem): number[] => [...(withParts(setIn(model, products)).get(model) ?? [])];
    return all.filter((item) => partsOf(item).some((id) => selected.has(id)));
  }, [plan, selection, visited]);
}

/** Turns to the schedule of a cost item when the inspector goes to one. */
export function useFollowInspector(plans: ModelCostPlan[], shown: ModelCostPlan): void {
  useEffect(
    () =>
      useNavigation.subscribe((state, before) => {
        const { visited } = currentPlace(state);
        if (!visited || visited === currentPlace(before).visited) return;
        const holder = [shown, ...plans].find(
          ({ model, items, schedule }) =>
            model === visited.model && (items.has(visited.id) || schedule.id === visited.id),
        );
        if (holder && holder !== shown) useCost.setState({ schedule: holder.key });
      }),
    [plans, shown],
  );
}
