import type { ModelElements } from '../source';

/** An element's shape, measured in metres. */
export interface Measure {
  area: number;
  /** `null` where the surface encloses nothing. */
  volume: number | null;
}

export interface TableSource extends ModelElements {
  /** Needed for the computed columns. */
  measures?: ReadonlyMap<number, Measure>;
}

export interface TableOptions {
  /** Keys of the query language, or `@volume`, `@area` and `@file`. */
  columns: readonly string[];
  /** Keys, the outermost first. */
  groupBy?: readonly string[];
  sort?: { key: string; descending?: boolean };
}

export interface Cell {
  value: string | number | boolean | null;
  /** The symbol of a number's unit. */
  unit?: string;
  /** Why there is no value where one might be expected. */
  gap?: string;
  /** The value is the size of a void, which no total adds to that of solids. */
  hollow?: 'space' | 'opening';
}

export interface Column {
  key: string;
  label: string;
  /** All its values are numbers. */
  numeric: boolean;
  /** The unit of its numbers, where they all have the same. */
  unit?: string;
  /** The units that values were converted from. */
  convertedFrom: string[];
  /** It is measured on the shapes, and not stated in the file. */
  computed: boolean;
}

export interface Total {
  /** One for each unit: what cannot be converted is never added up. */
  sums: { value: number; unit?: string }[];
  /** How many rows hold something that cannot be added, such as text, an open mesh, or a void among solids. */
  leftOut: number;
}

export interface Row {
  model: number;
  id: number;
  cells: Cell[];
}

/** The rows from `start` up to `end`. */
export interface Group {
  label: string;
  depth: number;
  start: number;
  end: number;
  /** For each column; `null` where a sum would mean nothing. */
  totals: (Total | null)[];
}

export interface Table {
  columns: Column[];
  rows: Row[];
  /** Each group is followed by those inside it. */
  groups: Group[];
  totals: (Total | null)[];
}

export const DEFAULT_COLUMNS = ['name', 'class', 'type', 'storey', 'material'];
export const LEFT_OUT_REASONS = 'text, no closed shape, or a space or opening among solids';
export const NO_VALUE = 'No value';
export const TABLE_LIMITS = { columns: 100, groupLevels: 3 };
