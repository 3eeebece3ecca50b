import type { Pace } from '../../base/progress';
import { guidOf } from '../../model/elements';
import { isSpatial } from '../../model/structure';
import { isSameClass } from '../classes';
import { displacementOf } from '../shapes/motion';
import { sizeOfBody } from '../shapes/size';
import { worldFrameOf, type Version } from '../version';
import { MatchCandidate, groupsBy, pair, candidateSidesOf } from './candidate';
import { pairNearest } from './nearest';
import { Pairing } from './pairing';
import { pairInPlace, type PairTest } from './same-place';

/** In metres: how far an element may have moved and still be known by a name that others have too. */
const REACH = 3;
/** In metres: how far one with a new shape may have moved as well. A thin wall would otherwise lose its old self. */
const SHIFT = 0.1;
/** The share by which the areas of one shape, meshed in two ways, may differ. */
const AREA_SPREAD = 0.02;

const always: PairTest = () => true;
const ofOneClass: PairTest = (old, now) => isSameClass(old.element, now.element);

const hasLikeArea: PairTest = (old, now) => {
  if (!old.body || !now.body) return !old.body && !now.body && ofOneClass(old, now);
  const [a, b] = [sizeOfBody(old.body).area, sizeOfBody(now.body).area];
  return Math.abs(a - b) <= AREA_SPREAD * Math.max(a, b) && ofOneClass(old, now);
};

function isCongruent(old: MatchCandidate, now: MatchCandidate, tolerance: number): boolean {
  if (!old.body || !now.body) return true;
  const [from, to] = [old, now].map(({ body, element }) => ({ body: body!, frame: worldFrameOf(element) }));
  return !displacementOf(from, to, tolerance)?.isReshaped;
}

/** Along each axis, at least half of the shorter box lies within the other, give or take a small shift. */
function overlap(old: MatchCandidate, now: MatchCandidate, tolerance: number): boolean {
  const [a, b] = [old.bounds, now.bounds];
  return [0, 1, 2].every((axis) => {
    const shared = Math.min(a[axis + 3], b[axis + 3]) - Math.max(a[axis], b[axis]);
    return shared + Math.max(tolerance, SHIFT) >= Math.min(a[axis + 3] - a[axis], b[axis + 3] - b[axis]) / 2;
  });
}

/** The ids of a version's elements by GlobalId. */
function idsByGuid({ file, ids }: Version): Map<string, number[]> {
  const byGuid = new Map<string, number[]>();
  for (const id of ids) {
    const guid = guidOf(file.entity(id)!) ?? '';
    if (!byGuid.get(guid)?.push(id)) byGuid.set(guid, [id]);
  }
  return byGuid;
}

async function pairRepeatedGuids(candidates: MatchCandidate[], tolerance: number, pace?: Pace): Promise<void> {
  for (const group of groupsBy(candidates, ({ guid }) => guid || undefined)) {
    await pairInPlace(group, tolerance, always, pace);
    for (const namesakes of groupsBy(group, ({ family, name }) => `${family}\n${name}`)) {
      await pairNearest(namesakes, { reach: Infinity, tolerance, isAlike: always }, pace);
    }
    await pairNearest(group, { reach: Infinity, tolerance, isAlike: ofOneClass }, pace);
  }
}

/** A storey with no shape is better known by its name than by its origin, which another may have taken. */
function pairPlacesByName(family: MatchCandidate[]): void {
  const places = family.filter(({ element, body }) => !body && isSpatial(element));
  for (const [olds, news] of groupsBy(places, ({ name }) => name || undefined).map(candidateSidesOf)) {
    if (olds.length === 1 && news.length === 1) pair(olds[0], news[0]);
  }
}

/** Those with one name or one tag, which have either moved and kept their shape, or stayed and got a new one. */
async function pairByLabel(
  family: MatchCandidate[],
  label: 'name' | 'tag',
  tolerance: number,
  pace?: Pace,
): Promise<void> {
  for (const group of groupsBy(family, (candidate) =>
    label === 'name' ? candidate.name : candidate.tag || undefined,
  )) {
    const isUnique = group.length === 2 && group[0][label] !== '';
    const reach = isUnique ? Infinity : REACH;
    const confirms: PairTest = (old, now) => isCongruent(old, now, tolerance);
    const overlaps: PairTest = (old, now) => overlap(old, now, tolerance) && ofOneClass(old, now);
    await pairNearest(group, { reach, tolerance, isAlike: hasLikeArea, confirms }, pace);
    await pairNearest(group, { reach, tolerance, isAlike: overlaps }, pace);
  }
}

/** Finds each old element that the new version still has. */
export async function matchElements(old: Version, now: Version, tolerance: number, pace?: Pace): Promise<Pairing> {
  const pairing = new Pairing();
  const newIds = idsByGuid(now);
  for (const [guid, ids] of idsByGuid(old)) {
    const namesakes = newIds.get(guid);
    if (guid && ids.length === 1 && namesakes?.length === 1) pairing.add(ids[0], namesakes[0]);
  }

  const candidates: MatchCandidate[] = [];
  for (const version of [old, now]) {
    const matched = version === old ? pairing.newIds : pairing.oldIds;
    for (const id of version.ids) {
      if (matched.has(id)) continue;
      candidates.push(new MatchCandidate(version.file.entity(id)!, version === now, version));
      await pace?.pause();
    }
  }

  await pairRepeatedGuids(candidates, tolerance, pace);
  const families = groupsBy(candidates, ({ family }) => family);
  for (const [done, family] of families.entries()) {
    pace?.report?.(done, families.length);
    pairPlacesByName(family);
    await pairInPlace(family, tolerance, ofOneClass, pace);
    await pairByLabel(family, 'tag', tolerance, pace);
    await pairByLabel(family, 'name', tolerance, pace);
  }
  pairing.addAll(candidates);
  return pairing;
}
