import type { VersionChange, Tolerances } from '../comparison';
import { isUnset, type Fact } from './fact';
import { isSameValue } from './same-value';

const keyOf = (fact: Fact): string => fact.key ?? fact.name;

function changeOf(old: Fact | undefined, now: Fact | undefined): VersionChange {
  const { kind, name } = (now ?? old)!;
  return {
    kind,
    name,
    old: old?.value ?? null,
    new: now?.value ?? null,
    ...(old?.unit && { oldUnit: old.unit.symbol }),
    ...(now?.unit && { newUnit: now.unit.symbol }),
  };
}

/** The facts that differ, in whatever order they come. A fact with no value is as good as none. */
export function diffFacts(olds: Fact[], news: Fact[], tolerances: Tolerances): VersionChange[] {
  const isSame = (old: Fact, now: Fact): boolean => isSameValue(old, now, tolerances);
  const isSameAt = (old: Fact, at: number): boolean => keyOf(old) === keyOf(news[at]) && isSame(old, news[at]);
  if (olds.length === news.length && olds.every(isSameAt)) return [];

  // An element may have several sets of one name, and so several facts of one key.
  const byKey = new Map<string, [olds: Fact[], news: Fact[]]>();
  for (const side of [1, 0]) {
    for (const fact of side === 0 ? olds : news) {
      if (isUnset(fact.value)) continue;
      if (!byKey.has(keyOf(fact))) byKey.set(keyOf(fact), [[], []]);
      byKey.get(keyOf(fact))![side].push(fact);
    }
  }
  return [...byKey.values()].flatMap(([before, after]) => {
    const gone = before.filter((old) => !after.some((now) => isSame(old, now)));
    const come = after.filter((now) => !before.some((old) => isSame(old, now)));
    if (before.length * after.length === 0 && (before[0] ?? after[0]).isDetail) return [];
    return Array.from({ length: Math.max(gone.length, come.length) }, (_, at) => changeOf(gone[at], come[at]));
  });
}
