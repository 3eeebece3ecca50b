import { transfer } from 'comlink';
import { billOfQuantities, exportBill as writeBill } from '../../api/cost';
import type { WrittenSheets } from '../../formats/write-sheets';
import { priceBill } from '../../planning/cost/bill';
import type { Bill, WorkingStep } from '../../planning/cost/cost';
import { elementCosts, type ElementCosts } from '../../planning/cost/element-costs';
import type { SheetFormat } from '../../base/sheet';
import { fileOf } from '../models';
import { modelOf } from '../sources';

export function bill(model: number, date?: string): Bill {
  return billOfQuantities(modelOf(model), { date });
}

/** How the total of an item or a schedule was reached. */
export function working(model: number, id: number, date?: string): WorkingStep[] {
  const { pricings, scheduleSteps } = priceBill(fileOf(model), { date });
  return pricings.get(id)?.steps ?? scheduleSteps.get(id) ?? [];
}

export function ofElements(model: number, scheduleId: number, date?: string): ElementCosts | undefined {
  const priced = priceBill(fileOf(model), { date });
  const schedule = priced.bill.schedules.find(({ id }) => id === scheduleId);
  return schedule && elementCosts(fileOf(model), priced, schedule);
}

export async function exportBill(
  model: number,
  scheduleId: number,
  format: SheetFormat,
  date?: string,
): Promise<WrittenSheets> {
  const written = await writeBill(modelOf(model), format, { schedule: scheduleId, date });
  return transfer(written, [written.bytes.buffer]);
}
