import { findCycles } from '../../model/cycles';
import { guidOf, occurrencesOf, related, uniqueEntities } from '../../model/elements';
import { partsOf, wholeOf } from '../../model/structure';
import type { Entity } from '../../step/entity';
import type { StepFile } from '../../step/step-file';
import { controlsOf } from '../calendar/read-calendars';
import type { CostFlag, ItemPlace } from './cost';

export const isScheduleOfRates = (schedule?: Entity): boolean => schedule?.enum('PredefinedType') === 'SCHEDULEOFRATES';

export function schedulesOf(item: Entity): Entity[] {
  const whole = wholeOf(item);
  return uniqueEntities([...controlsOf(item, 'IfcCostSchedule'), ...(whole?.is('IfcCostSchedule') ? [whole] : [])]);
}

/** The products, tasks and resources that an item prices. A type stands for its occurrences. */
export function objectsOf(item: Entity): Entity[] {
  const assigned = [
    ...related(item, 'IfcRelAssignsToControl', 'RelatingControl', 'RelatedObjects'),
    ...related(item, 'IfcRelAssignsToProduct', 'RelatedObjects', 'RelatingProduct'),
  ];
  return uniqueEntities(
    assigned.flatMap((object) => (object.is('IfcTypeObject') ? occurrencesOf(object) : object)),
  ).filter((object) => !object.is('IfcControl'));
}

/** Reads the cost items from the top down, and flags those whose nesting is not a tree. */
export function readItems(file: StepFile): { places: ItemPlace[]; flags: Map<number, CostFlag> } {
  const entities = file.ofClass('IfcCostItem');
  const flags = new Map<number, CostFlag>();
  const parents = new Map<number, number>();
  for (const whole of entities) {
    for (const { id } of partsOf(whole).filter((part) => part.is('IfcCostItem'))) {
      if (!parents.has(id)) parents.set(id, whole.id);
      else if (parents.get(id) !== whole.id)
        flags.set(whole.id, { code: 'incomplete', message: `Item #${id} is also nested elsewhere, and counts there.` });
    }
  }
  for (const id of findCycles(parents.keys(), (child) => parents.get(child))) {
    parents.delete(id);
    flags.set(id, { code: 'cycle', message: 'It is nested in itself, so it is shown at the top and has no total.' });
  }

  const places = new Map<number, ItemPlace>();
  const pending = entities.filter(({ id }) => !parents.has(id)).reverse();
  for (let item = pending.pop(); item; item = pending.pop()) {
    const { id } = item;
    const parent = places.get(parents.get(id) ?? 0);
    const [schedule] = parent ? [] : schedulesOf(item);
    const children = uniqueEntities(partsOf(item)).filter((part) => parents.get(part.id) === id);
    places.set(id, {
      id,
      guid: guidOf(item) ?? null,
      name: item.text('Name') ?? null,
      identification: item.text('Identification') || undefined,
      description: item.text('Description') || undefined,
      parent: parent?.id,
      children: children.map((child) => child.id),
      depth: parent ? parent.depth + 1 : 0,
      schedule: parent?.schedule ?? schedule?.id,
      isRate: parent?.isRate ?? isScheduleOfRates(schedule),
      products: objectsOf(item).flatMap((object) => (object.is('IfcProduct') ? object.id : [])),
    });
    for (const child of children.reverse()) pending.push(child);
  }
  return { places: [...places.values()], flags };
}
