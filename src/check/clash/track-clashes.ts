import { distance } from '../../base/vector';
import { BoxTree } from '../../geometry/spatial/box-tree';
import { CLASH_KINDS, type Clash, type KeptClash, type NamedElement } from './clash';
import { hasRemarks, pairKeyOf } from './marks';

/** What is known of the models of this run. */
export interface TestedModels {
  files: (string | null)[];
  hasGuid(guid: string): boolean;
}

export interface TrackedClashes {
  clashes: Clash[];
  gone: KeptClash[];
  /** Earlier clashes of a model that was not in this run. Nothing can be said of them. */
  untested: KeptClash[];
}

/** Metres. With new GlobalIds, a clash of the same classes this near to an earlier one is that one. */
const SAME_PLACE = 0.1;

function nearestTo({ point }: Clash, candidates: KeptClash[]): KeptClash | undefined {
  const gapTo = (kept: KeptClash): number => distance(kept.point, point);
  return candidates.length === 0 ? undefined : candidates.reduce((a, b) => (gapTo(b) < gapTo(a) ? b : a));
}

function matchByGuids(found: Clash[], earlier: KeptClash[]): Map<Clash, KeptClash> {
  const byPair = new Map<string, KeptClash[]>();
  for (const kept of earlier.filter(({ a, b }) => a.guid && b.guid)) {
    byPair.set(pairKeyOf(kept), [...(byPair.get(pairKeyOf(kept)) ?? []), kept]);
  }
  const matches = new Map<Clash, KeptClash>();
  for (const clash of found) {
    const candidates = byPair.get(pairKeyOf(clash)) ?? [];
    const kept = nearestTo(clash, candidates);
    if (kept) matches.set(clash, candidates.splice(candidates.indexOf(kept), 1)[0]);
  }
  return matches;
}

/** Exporters often give new GlobalIds. An element whose old one is still in use is another element. */
function matchByPlace(found: Clash[], earlier: KeptClash[], models: TestedModels): Map<Clash, KeptClash> {
  const mayBe = (old: NamedElement, now: NamedElement): boolean =>
    old.guid === now.guid || (old.class === now.class && !(old.guid && models.hasGuid(old.guid)));
  const tree = new BoxTree(Float64Array.from(earlier.flatMap(({ point }) => [...point, ...point])));
  const taken = new Set<KeptClash>();
  const matches = new Map<Clash, KeptClash>();
  for (const clash of found) {
    const { a, b, point } = clash;
    const candidates = tree
      .near([...point, ...point], SAME_PLACE)
      .map((at) => earlier[at])
      .filter((kept) => !taken.has(kept))
      .filter((kept) => (mayBe(kept.a, a) && mayBe(kept.b, b)) || (mayBe(kept.a, b) && mayBe(kept.b, a)));
    const kept = nearestTo(clash, candidates);
    if (kept) taken.add(matches.set(clash, kept).get(clash)!);
  }
  return matches;
}

/** What was accepted as a narrow gap is not accepted as an overlap. */
function carriedOn(clash: Clash, kept: KeptClash | undefined): Clash {
  if (!kept) return { ...clash, state: 'new' };
  const isWorse = CLASH_KINDS.indexOf(clash.kind) < CLASH_KINDS.indexOf(kept.kind);
  const { mark, note } = kept;
  return { ...clash, state: isWorse ? 'new' : 'still-there', ...(mark && !isWorse && { mark }), ...(note && { note }) };
}

/** Says of each clash whether the run before had it, hands on its mark and note, and finds those that are gone. */
export function trackClashes(found: Clash[], earlier: KeptClash[], models: TestedModels): TrackedClashes {
  const byGuids = matchByGuids(found, earlier);
  const matched = new Set(byGuids.values());
  const unmatched = earlier.filter((kept) => !matched.has(kept));
  const unknown = found.filter((clash) => !byGuids.has(clash));
  const byPlace = matchByPlace(unknown, unmatched, models);
  for (const kept of byPlace.values()) matched.add(kept);

  // A new export may have a new name, so a file is also known by the elements that are remembered of it.
  const testedFiles = new Set(models.files);
  for (const kept of earlier) {
    for (const { guid, file } of [kept.a, kept.b]) {
      if (matched.has(kept) || (guid && models.hasGuid(guid))) testedFiles.add(file);
    }
  }
  const wasTested = ({ a, b }: KeptClash): boolean => testedFiles.has(a.file) && testedFiles.has(b.file);
  const missing = earlier.filter((kept) => !matched.has(kept));
  const isFirstRun = earlier.length > 0 && !earlier.some(wasTested);
  return {
    clashes: isFirstRun ? found : found.map((clash) => carriedOn(clash, byGuids.get(clash) ?? byPlace.get(clash))),
    gone: missing.filter(wasTested),
    untested: missing.filter((kept) => !wasTested(kept)),
  };
}

const remembered = ({ guid, class: className, name, file, storey }: NamedElement): NamedElement => ({
  guid,
  class: className,
  name,
  file,
  storey,
});

/** What the next run needs. A clash that is gone is kept if people said something of it, since it may come back. */
export function clashesToKeep({ clashes, gone, untested }: TrackedClashes): KeptClash[] {
  return [...clashes, ...gone.filter(hasRemarks), ...untested].map(
    ({ a, b, kind, distance: metres, point, mark, note }) => ({
      a: remembered(a),
      b: remembered(b),
      kind,
      distance: metres,
      point,
      ...(mark && { mark }),
      ...(note && { note }),
    }),
  );
}
