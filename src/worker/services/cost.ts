import { transfer } from 'comlink';
import { priceBill } from '../../planning/cost/bill';
import { billSheet } from '../../planning/cost/bill-sheet';
import type { Bill, WorkingStep } from '../../planning/cost/cost';
import { elementCosts, type ElementCosts } from '../../planning/cost/element-costs';
import type { SheetFormat } from '../../base/sheet';
import { writeSheets } from '../../formats/write-sheets';
import { fileOf } from '../models';

export function bill(model: number, date?: string): Bill {
  return priceBill(fileOf(model), { date }).bill;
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
): Promise<Uint8Array> {
  const whole = bill(model, date);
  const schedules = whole.schedules.filter(({ id }) => id === scheduleId);
  const bytes = await writeSheets([billSheet(whole, schedules)], format);
  return transfer(bytes, [bytes.buffer]);
}
