import type { Link } from '../../model/elements';

export type FlagCode =
  | 'stale'
  | 'mixed-units'
  | 'mixed-currencies'
  | 'division-by-zero'
  | 'cycle'
  | 'unreadable'
  | 'unpriced'
  | 'incomplete'
  | 'assumed';

/** A reason to doubt a total, or why there is none. */
export interface CostFlag {
  code: FlagCode;
  message: string;
}

/** One line of how a total was reached, with the lines that it comes from. */
export interface WorkingStep {
  label: string;
  /** How it joins the lines before it. */
  sign?: string;
  amount?: number;
  /** A currency, a unit, or both as in `EUR per m²`. */
  unit?: string;
  isMoney?: boolean;
  /** It and the lines under it are for one unit. */
  isRate?: boolean;
  /** What the file stores in place of `amount`, if that differs. */
  stated?: number;
  note?: string;
  isLeftOut?: boolean;
  /** The nested cost item or the assigned object that it stands for. */
  item?: number;
  object?: number;
  steps?: WorkingStep[];
}

export interface Totals {
  /** Missing if nothing is priced, or if a flag says why it cannot be computed. */
  total?: number;
  /** The result that the file stores for a sum or formula. */
  stated?: number;
  currency?: string;
  /** The parts of the total by category. The empty name holds what has none. */
  categories: Map<string, number>;
  flags: CostFlag[];
}

export interface ItemPlace {
  id: number;
  guid: string | null;
  name: string | null;
  identification?: string;
  description?: string;
  parent?: number;
  children: number[];
  depth: number;
  schedule?: number;
  /** It is in a schedule of rates. */
  isRate: boolean;
  /** The assigned products, and the occurrences of assigned types. */
  products: number[];
}

export interface CostItem extends ItemPlace, Totals {
  quantity?: number;
  unit?: string;
  /** For one `unit`. */
  rate?: number;
}

/** The items that belong to no schedule are gathered in one with this id. */
export const NO_SCHEDULE = 0;

export interface CostSchedule extends Link, Totals {
  type?: string;
  status?: string;
  roots: number[];
}

export interface Bill {
  /** The day on which values are tested against their dates. Missing if no value has any. */
  date?: string;
  schedules: CostSchedule[];
  /** Each item is followed by those under it. */
  items: CostItem[];
}
