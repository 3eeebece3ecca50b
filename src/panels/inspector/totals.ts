import { counted } from '../../model/class-words';
import { wholeOf } from '../../model/structure';
import type { UnitSystem } from '../../model/unit-systems';
import type { Entity } from '../../step/entity';
import type { ShapeSizes } from './measure-shape';
import { measureText } from './measure-text';
import { section, type InspectorRow, type InspectorSection } from './sheet';
import { sizeFormOf, type SizeDimension } from './size-forms';
import { disagreement, inFileUnit, inSi, lacksVolume, sizesOf, type Size } from './sizes';
import { kindInWords } from './what-it-is';

/** The sum of one size, in SI units. Net and gross, or stated and measured, are never added together. */
interface Sum extends Pick<Size, 'dimension' | 'label' | 'origin'> {
  total: number;
  count: number;
}

interface KindTally {
  first: Entity;
  count: number;
  /** Those whose shape encloses nothing. */
  openCount: number;
  sums: Map<string, Sum>;
}

/** Adds up the sizes of several elements, for each kind apart. */
export class SelectionTotals {
  private readonly kinds = new Map<string, KindTally>();

  /** `others` are the ids of the elements of the same file that are added too. */
  add(entity: Entity, shape: ShapeSizes | undefined, others: ReadonlySet<number>): void {
    const kind = kindInWords(entity);
    const whole = wholeOf(entity);
    if (whole && others.has(whole.id) && kindInWords(whole) === kind) return;
    const tally = this.kinds.get(kind) ?? { first: entity, count: 0, openCount: 0, sums: new Map<string, Sum>() };
    this.kinds.set(kind, tally);
    tally.count++;
    if (lacksVolume(entity, shape)) tally.openCount++;
    for (const size of sizesOf(entity, shape)) {
      const { dimension, label, origin } = size;
      const value = inSi(size);
      if (value === undefined) continue;
      const key = `${origin} ${label}`;
      const { total = 0, count = 0 } = tally.sums.get(key) ?? {};
      tally.sums.set(key, {
        dimension,
        label,
        origin,
        total: total + value,
        count: count + 1,
      });
    }
  }

  /** "12 walls", "3 doors": the commonest kind first. */
  counts(): string[] {
    return this.commonestFirst().map(([kind, { count }]) => counted(count, kind));
  }

  section(system: UnitSystem): InspectorSection {
    const rows = this.commonestFirst().flatMap(([kind, tally]) => {
      const sums = sumRows(tally, system);
      const heading = { name: counted(tally.count, kind), text: '', isHeading: true };
      return sums.length > 0 && this.kinds.size > 1 ? [heading, ...sums] : sums;
    });
    return section('Totals', rows, { kind: 'sizes' });
  }

  private commonestFirst(): [string, KindTally][] {
    return [...this.kinds].sort(([, a], [, b]) => b.count - a.count);
  }
}

const grouped = (count: number): string => count.toLocaleString('en');

/** Says how many elements a sum leaves out, and why. */
function gapNote({ count, openCount }: KindTally, dimension: SizeDimension, sum: Sum | undefined): string | undefined {
  const missing = count - (sum?.count ?? 0);
  if (missing === 0) return undefined;
  const open = dimension === 'volume' && sum?.origin !== 'stated' ? openCount : 0;
  const other = sum?.origin === 'stated' ? 'not stated' : 'not measurable';
  if (open === 0) return sum && `${grouped(missing)} of ${grouped(count)} left out: ${other}`;
  const reason = `${counted(open, 'shape')} ${open === 1 ? 'encloses' : 'enclose'} nothing`;
  return `${grouped(missing)} of ${grouped(count)} left out: ${reason}`;
}

/** For each size, the sum that covers the most elements, and rather a stated one than a measured one. */
function sumRows(tally: KindTally, system: UnitSystem): InspectorRow[] {
  const { first, sums } = tally;
  const best = [...sums.values()].sort(
    (a, b) => b.count - a.count || Number(b.origin === 'stated') - Number(a.origin === 'stated'),
  );
  return (sizeFormOf(first)?.totals ?? []).flatMap((wanted): InspectorRow | [] => {
    const sum = best.find(({ dimension }) => dimension === wanted);
    const note = gapNote(tally, wanted, sum);
    if (!sum) return note ? { name: 'Volume', text: '', note } : [];
    const { text, unit } = measureText(inFileUnit(first.file, wanted, sum.total), system, true);
    const measured = best.find(
      ({ dimension, origin, count }) => dimension === wanted && origin === 'measured' && count === sum.count,
    );
    const doubt = measured && disagreement(first.file, wanted, sum.total, measured.total, system);
    return {
      name: sum.label,
      text,
      unit,
      origin: sum.origin,
      note: [note, doubt].filter(Boolean).join('. ') || undefined,
    };
  });
}
