import { compareText } from '../query/source';
import { plainClass } from './classes';
import type { ClassTotal, Comparison } from './comparison';
import { withoutNoise, sizeOfBody } from './shapes/size';
import type { Version } from './version';

/** The change in count, area and volume of each class that has any. Only what changed is measured. */
export function totalsByClass(
  { added, removed, changed }: Pick<Comparison, 'added' | 'removed' | 'changed'>,
  old: Version,
  now: Version,
): ClassTotal[] {
  const totals = new Map<string, ClassTotal>();
  const totalOf = (className: string): ClassTotal => {
    const name = className.endsWith('Case') ? plainClass(className) : className;
    if (!totals.has(name)) {
      totals.set(name, {
        class: name,
        added: 0,
        removed: 0,
        changed: 0,
        countChange: 0,
        areaChange: 0,
        volumeChange: 0,
      });
    }
    return totals.get(name)!;
  };
  const count = (total: ClassTotal, version: Version, id: number): void => {
    const sign = version === now ? 1 : -1;
    const { area, volume } = sizeOfBody(version.bodies.get(id));
    total.countChange += sign;
    total.areaChange += sign * area;
    total.volumeChange += sign * (volume ?? 0);
  };

  for (const { id, class: className } of added) {
    totalOf(className).added++;
    count(totalOf(className), now, id);
  }
  for (const { id, class: className } of removed) {
    totalOf(className).removed++;
    count(totalOf(className), old, id);
  }
  for (const { id, oldId, class: className, changes } of changed) {
    totalOf(className).changed++;
    const newClass = changes.find(({ kind, name }) => kind === 'attribute' && name === 'Class');
    if (!newClass && !changes.some(({ kind }) => kind === 'shape')) continue;
    count(totalOf(typeof newClass?.old === 'string' ? newClass.old : className), old, oldId);
    count(totalOf(className), now, id);
  }
  return [...totals.values()]
    .map((total) => ({
      ...total,
      areaChange: withoutNoise(total.areaChange),
      volumeChange: withoutNoise(total.volumeChange),
    }))
    .sort((a, b) => compareText(a.class, b.class));
}
