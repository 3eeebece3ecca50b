import { capWarnings, type Warning } from '../base/errors';
import { stageOf, type Pace } from '../base/progress';
import { guidOf } from '../model/elements';
import { storeyOf } from '../model/structure';
import type { Entity } from '../step/entity';
import {
  DEFAULT_TOLERANCES,
  type ChangedElement,
  type ComparedElement,
  type Comparison,
  type Tolerances,
  type VersionChange,
} from './comparison';
import { containerChanges } from './container-changes';
import { dataChanges } from './facts/data-changes';
import { georeferenceChanges } from './facts/georeference';
import { WrittenAlike } from './facts/written-alike';
import { matchElements } from './matching/match-elements';
import type { Pairing } from './matching/pairing';
import { geometryChanges, type ShapedElement } from './shapes/geometry-changes';
import { totalsByClass } from './totals';
import { readVersion, type Version, type VersionSource } from './version';

export interface CompareOptions extends Partial<Tolerances> {
  /** Reports on these elements alone. All are still matched, so that one that leaves the choice is not called removed. */
  only?: { oldIds: Set<number>; newIds: Set<number> };
}

function describe(element: Entity): ComparedElement {
  return {
    id: element.id,
    guid: guidOf(element) ?? null,
    class: element.className,
    name: element.text('Name') ?? null,
    storey: storeyOf(element)?.text('Name') ?? null,
  };
}

function projectChanges(old: Version, now: Version, tolerances: Tolerances): ChangedElement[] {
  const [oldProject, project] = [old, now].map(({ file }) => file.ofClass('IfcProject').at(0));
  if (!oldProject || !project) return [];
  const changes = [
    ...georeferenceChanges(old.file, now.file, tolerances),
    ...dataChanges(oldProject, project, tolerances),
  ];
  return changes.length > 0 ? [{ ...describe(project), oldId: oldProject.id, changes }] : [];
}

/** Gives all the changes of one element, from its old self to its new. */
function changeFinder(
  old: Version,
  now: Version,
  pairing: Pairing,
  tolerances: Tolerances,
): (before: Entity, after: Entity) => VersionChange[] {
  const alike = new WrittenAlike(old.file, now.file);
  const shaped = (element: Entity, { bodies }: Version): ShapedElement => ({ element, body: bodies.get(element.id) });
  return (before, after) => [
    ...geometryChanges(shaped(before, old), shaped(after, now), tolerances.tolerance),
    ...containerChanges(before, after, pairing),
    ...dataChanges(before, after, tolerances, alike),
  ];
}

/** What could not be read or drawn could not be compared either. */
function warningsOf({ file, warnings }: Version, label: string): Warning[] {
  const labelled = (warning: Warning): Warning => ({
    ...warning,
    message: `In the ${label} version: ${warning.message}`,
  });
  return [...file.warnings.map(labelled), ...capWarnings(warnings, labelled)];
}

/** What a person would call a change between two versions of a model. */
export async function compareVersions(
  oldSource: VersionSource,
  newSource: VersionSource,
  options: CompareOptions = {},
  pace?: Pace,
): Promise<Comparison> {
  const { tolerance = DEFAULT_TOLERANCES.tolerance, valueTolerance = DEFAULT_TOLERANCES.valueTolerance } = options;
  const tolerances = { tolerance, valueTolerance };
  const wantsOld = ({ id }: Entity): boolean => options.only?.oldIds.has(id) ?? true;
  const wantsNew = ({ id }: Entity): boolean => options.only?.newIds.has(id) ?? true;
  const old = await readVersion(oldSource, pace);
  const now = await readVersion(newSource, pace);
  const pairing = await matchElements(old, now, tolerance, stageOf(pace, 0, 0.2, 'Matching elements'));
  const { newIds, oldIds } = pairing;
  const changesBetween = changeFinder(old, now, pairing, tolerances);

  const found: Pick<Comparison, 'added' | 'removed' | 'changed' | 'rematched' | 'unchanged'> = {
    added: [],
    removed: old.file
      .entities(old.ids.filter((id) => !newIds.has(id)))
      .filter(wantsOld)
      .map(describe),
    changed: options.only ? [] : projectChanges(old, now, tolerances),
    rematched: [],
    unchanged: 0,
  };
  const comparing = stageOf(pace, 0.2, 1, 'Comparing elements');
  for (const [done, id] of now.ids.entries()) {
    comparing?.report?.(done, now.ids.length);
    await comparing?.pause();
    const [element, oldId] = [now.file.entity(id)!, oldIds.get(id)];
    if (oldId === undefined) {
      if (wantsNew(element)) found.added.push(describe(element));
      continue;
    }
    const before = old.file.entity(oldId)!;
    if (!wantsNew(element) && !wantsOld(before)) continue;
    const changes = changesBetween(before, element);
    if (changes.length > 0) found.changed.push({ ...describe(element), oldId, changes });
    else found.unchanged++;
    const oldGuid = guidOf(before);
    if (oldGuid !== guidOf(element)) found.rematched.push({ ...describe(element), oldId, oldGuid: oldGuid ?? null });
  }
  comparing?.report?.(1, 1);

  const warnings = [...warningsOf(old, 'old'), ...warningsOf(now, 'new')];
  return { ...found, totals: totalsByClass(found, old, now), ...tolerances, warnings };
}
