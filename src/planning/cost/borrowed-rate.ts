import { typeOf, uniqueEntities } from '../../model/elements';
import { chainFrom, wholeOf } from '../../model/structure';
import type { Entity } from '../../step/entity';
import { controlsOf } from '../calendar/read-calendars';
import { CostFault } from './money';
import { isScheduleOfRates, objectsOf, schedulesOf } from './read-items';
import { costValuesOf } from './read-value';

function ratesOf(owner: Entity | undefined): Entity[] {
  return (owner ? controlsOf(owner, 'IfcCostItem') : []).filter(
    (item) =>
      costValuesOf(item).length > 0 && [item, ...chainFrom(item, wholeOf)].flatMap(schedulesOf).some(isScheduleOfRates),
  );
}

/** The entry of a schedule of rates that prices an item with no values: its own, or that of its objects' type. */
export function borrowedRate(item: Entity): Entity | undefined {
  const direct = ratesOf(item);
  const types = new Map(objectsOf(item).map((object) => [typeOf(object)?.id, typeOf(object)]));
  const byType = direct.length > 0 ? [direct] : [...types.values()].map(ratesOf);
  const rates = uniqueEntities(byType.flat());
  if (rates.length > 1 || (rates.length === 1 && byType.some((found) => found.length === 0)))
    throw new CostFault('unpriced', 'It has no values, and the schedules of rates give no one rate for all of it.');
  return rates[0];
}
