import type { SheetFormat } from '../base/sheet';
import { writeSheets, type WrittenSheets } from '../formats/write-sheets';
import { priceBill, type CostOptions } from '../planning/cost/bill';
import { billSheet } from '../planning/cost/bill-sheet';
import type { Bill } from '../planning/cost/cost';
import { describeCost, type CostDescription } from '../planning/cost/describe-cost';
import type { OpenModel } from './model';

/** The cost schedules and their items (5D), with other objects named by GlobalId. */
export function costItems({ file }: OpenModel, options?: CostOptions): CostDescription {
  return describeCost(file, options);
}

/** The same as a bill of quantities, to be laid out for people. */
export function billOfQuantities({ file }: OpenModel, options?: CostOptions): Bill {
  return priceBill(file, options).bill;
}

/** The bill, or the schedule in it with the record number `schedule`, as a spreadsheet. */
export function exportBill(
  model: OpenModel,
  format: SheetFormat,
  { schedule, date }: CostOptions & { schedule?: number } = {},
): Promise<WrittenSheets> {
  const bill = billOfQuantities(model, { date });
  const schedules = bill.schedules.filter(({ id }) => schedule === undefined || id === schedule);
  return writeSheets([billSheet(bill, schedules)], format);
}
