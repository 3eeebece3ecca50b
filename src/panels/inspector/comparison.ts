import type { UnitSystem } from '../../model/unit-systems';
import type { InspectorRow, InspectorSection, InspectorSheet } from './sheet';
import { Spread } from './spread';

interface RowTally {
  first: InspectorRow;
  values: Set<string>;
  spread: Spread;
  count: number;
  fromType: boolean;
}

interface SectionTally {
  first: InspectorSection;
  rows: Map<string, RowTally>;
  count: number;
  fromType: boolean;
}

const MAX_COUNTED_VALUES = 100;
const MAX_LISTED_VALUES = 3;

/** Gathers the sheets of several elements into one that shows what they share and marks what varies. */
export class SheetComparison {
  private readonly sections = new Map<string, SectionTally>();
  private count = 0;

  constructor(private readonly system: UnitSystem) {}

  add({ sections }: InspectorSheet): void {
    this.count++;
    // Sizes are added up rather than compared.
    for (const section of sections.filter(({ kind }) => kind !== 'sizes')) {
      let tally = this.sections.get(section.key);
      if (!tally)
        this.sections.set(section.key, (tally = { first: section, rows: new Map(), count: 0, fromType: true }));
      tally.count++;
      tally.fromType &&= section.fromType ?? false;
      this.addRows(tally.rows, section.rows);
    }
  }

  /** Sections that only some of the elements have come last, and closed. */
  result(): InspectorSheet {
    const sections = [...this.sections.values()].map(({ first, rows, count, fromType }) => ({
      ...first,
      field: first.field?.kind === 'classification' ? { ...first.field, code: undefined } : first.field,
      fromType,
      minor: first.minor || (count < this.count && first.kind !== 'summary'),
      rows: [...rows.values()]
        .map((tally) => this.comparedRow(tally))
        // That several walls have different doors is no news.
        .filter(({ varies, key }) => first.kind !== 'summary' || !varies || key),
    }));
    const filled = sections.filter(({ kind, rows }) => kind !== 'summary' || rows.length > 0);
    return { sections: filled.sort((a, b) => Number(a.minor) - Number(b.minor)) };
  }

  private addRows(tallies: Map<string, RowTally>, rows: InspectorRow[]): void {
    const keys = new Set<string>();
    let above = '';
    for (const row of rows) {
      let key = row.isDetail ? `${above}\n${row.name}` : row.name;
      while (keys.has(key)) key += '\n';
      keys.add(key);
      if (!row.isDetail) above = key;
      let tally = tallies.get(key);
      if (!tally)
        tallies.set(key, (tally = { first: row, values: new Set(), spread: new Spread(), count: 0, fromType: true }));
      tally.count++;
      tally.fromType &&= row.fromType ?? false;
      tally.spread.add(row.value);
      // Links are compared by what they point to as well: two openings may share a name.
      const targets = row.links?.map(({ guid }) => guid ?? '').join('') ?? '';
      if (tally.values.size <= MAX_COUNTED_VALUES)
        tally.values.add(JSON.stringify([row.text, row.unit, targets, row.total]));
    }
  }

  private comparedRow({ first, values, spread, count, fromType }: RowTally): InspectorRow {
    const { name, isDetail, dataType, field, key } = first;
    const total = count > 1 ? spread.total(name, this.system) : undefined;
    const note = total && `Total ${total}`;
    if (values.size === 1 && count === this.count) return { ...first, fromType, note, overrides: undefined };
    const texts = [...values].map(
      (value) => (JSON.parse(value) as string[]).slice(0, 2).filter(Boolean).join(' ') || 'unset',
    );
    const isListed =
      values.size <= MAX_LISTED_VALUES &&
      new Set(texts).size === values.size &&
      !first.layers &&
      !first.relation &&
      !first.total;
    const amount = values.size > MAX_COUNTED_VALUES ? `over ${MAX_COUNTED_VALUES} values` : `${values.size} values`;
    const which = isListed ? texts.join(' | ') : values.size === 1 ? texts[0] : (spread.range(this.system) ?? amount);
    const varies = count < this.count ? `${which}, on ${count} of ${this.count}` : which;
    return { name, text: 'Varies', varies, note, isDetail, dataType, field, key };
  }
}
