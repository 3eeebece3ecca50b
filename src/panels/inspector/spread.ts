import type { ValueWithUnit, UnitSystem } from '../../model/unit-systems';
import { toSi, unitTypeOf } from '../../model/units';
import { measureLineOf, measureText } from './measure-text';

const ADDS_UP = ['AREAUNIT', 'VOLUMEUNIT', 'MASSUNIT', 'MONETARYUNIT', 'COUNTUNIT'];

/** The least, the greatest and the sum of the numbers that several elements have in one row. */
export class Spread {
  private first?: ValueWithUnit;
  private least = Infinity;
  private most = -Infinity;
  private sum = 0;
  private isUniform = true;

  add(measure: ValueWithUnit | undefined): void {
    if (!measure || measure.value === null) return;
    const { value, unit, dataType = '' } = measure;
    const first = (this.first ??= measure);
    const isAlike =
      unitTypeOf(dataType) === unitTypeOf(first.dataType ?? '') &&
      (unit?.symbol === first.unit?.symbol || [unit, first.unit].every((each) => each && !each.nominal));
    if (typeof value !== 'number' || !isAlike) this.isUniform = false;
    else {
      const size = toSi(value, unit);
      this.least = Math.min(this.least, size);
      this.most = Math.max(this.most, size);
      this.sum += size;
    }
  }

  /** "1.2 m to 8.4 m", if all values are numbers of one kind. */
  range(system: UnitSystem): string | undefined {
    if (!this.first || !this.isUniform || this.least === this.most) return undefined;
    return `${this.text(this.least, system)} to ${this.text(this.most, system)}`;
  }

  /** The sum, for what adds up: areas, volumes, masses, money, counts and runs, but no heights or temperatures. */
  total(name: string, system: UnitSystem): string | undefined {
    const unitType = unitTypeOf(this.first?.dataType ?? '') ?? '';
    const isRun = unitType === 'LENGTHUNIT' && /^(Net|Gross)?(Length|Perimeter)$/.test(name);
    const addsUp = isRun || (ADDS_UP.includes(unitType) && !/section/i.test(name));
    return this.isUniform && addsUp ? this.text(this.sum, system) : undefined;
  }

  private text(size: number, system: UnitSystem): string {
    const { scale = 1, offset = 0 } = this.first!.unit ?? {};
    return measureLineOf(measureText({ ...this.first!, value: (size - offset) / scale }, system, true));
  }
}
