import { guidOf } from '../../model/elements';
import type { Warning } from '../../base/errors';
import type { StepFile } from '../../step/step-file';
import { priceBill, type CostOptions } from './bill';
import type { CostFlag, Totals } from './cost';

export type { CostOptions };

interface TotalsDescription {
  /** Computed. `null` if nothing is priced, or if a flag says why it cannot be computed. */
  total: number | null;
  /** The result that the file stores for a sum or formula. */
  stated: number | null;
  currency: string | null;
  /** The parts of the total. The empty name holds what has no category. */
  categories: Record<string, number>;
  flags: CostFlag[];
}

/** Other objects are named by GlobalId. */
export interface CostItemDescription extends TotalsDescription {
  id: number;
  guid: string | null;
  name: string | null;
  identification: string | null;
  parent: string | null;
  schedule: string | null;
  quantity: number | null;
  unit: string | null;
  rate: number | null;
  products: string[];
}

/** What `lintel cost` prints. */
export interface CostDescription {
  /** The day on which values were tested against their dates; `null` if none has any. */
  date: string | null;
  /** The items with no schedule are totalled in one whose `guid` is `null`. */
  schedules: ({ guid: string | null; name: string | null; type: string | null } & TotalsDescription)[];
  /** Each item is followed by those under it. */
  items: CostItemDescription[];
  warnings: Warning[];
}

function describeTotals({ total, stated, currency, categories, flags }: Totals): TotalsDescription {
  return {
    total: total ?? null,
    stated: stated ?? null,
    currency: currency ?? null,
    categories: Object.fromEntries(categories),
    flags,
  };
}

export function describeCost(file: StepFile, options: CostOptions = {}): CostDescription {
  const { date, schedules, items } = priceBill(file, options).bill;
  const guidAt = (id?: number): string | null => (id === undefined ? null : (guidOf(file.entity(id)!) ?? null));
  return {
    date: date ?? null,
    schedules: schedules.map((schedule) => ({
      guid: schedule.guid ?? null,
      name: schedule.name,
      type: schedule.type ?? null,
      ...describeTotals(schedule),
    })),
    items: items.map((item) => ({
      id: item.id,
      guid: item.guid,
      name: item.name,
      identification: item.identification ?? null,
      parent: guidAt(item.parent),
      schedule: guidAt(item.schedule),
      quantity: item.quantity ?? null,
      unit: item.unit ?? null,
      rate: item.rate ?? null,
      ...describeTotals(item),
      products: item.products.flatMap((id) => guidAt(id) ?? []),
    })),
    warnings: file.warnings,
  };
}
