import { capWarnings, type Warning } from '../base/errors';
import { stageOf, type Pace } from '../base/progress';
import { guidOf } from '../model/elements';
import { storeyOf } from '../model/structure';
import { eachElement } from '../query/pace';
import type { Entity } from '../step/entity';
import {
  DEFAULT_TOLERANCES,
  type ChangedElement,
  type ComparedElement,
  type Comparison,
  type Tolerances,
} from './comparison';
import { containerChanges, type Pairing } from './container-changes';
import { dataChanges } from './facts/data-changes';
import { georeferenceChanges } from './facts/georeference';
import { WrittenAlike } from './facts/written-alike';
import { matchElements } from './matching/match-elements';
import { geometryChanges } from './shapes/geometry-changes';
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
  const newIds = await matchElements(old, now, tolerance, stageOf(pace, 0, 0.2, 'Matching elements'));
  const oldIds = new Map([...newIds].map(([oldId, id]) => [id, oldId]));
  const matches: Pairing = { newIds, kept: new Set(oldIds.keys()) };
  const alike = new WrittenAlike(old.file, now.file);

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
  await eachElement([now], stageOf(pace, 0.2, 1, 'Comparing elements'), (element) => {
    const oldId = oldIds.get(element.id);
    if (oldId === undefined) return wantsNew(element) && found.added.push(describe(element));
    const before = old.file.entity(oldId)!;
    if (!wantsNew(element) && !wantsOld(before)) return;
    const changes = [
      ...geometryChanges(
        { element: before, body: old.bodies.get(oldId) },
        { element, body: now.bodies.get(element.id) },
        tolerance,
      ),
      ...containerChanges(before, element, matches),
      ...dataChanges(before, element, tolerances, alike),
    ];
    if (changes.length > 0) found.changed.push({ ...describe(element), oldId, changes });
    else found.unchanged++;
    const oldGuid = guidOf(before);
    if (oldGuid !== guidOf(element)) found.rematched.push({ ...describe(element), oldId, oldGuid: oldGuid ?? null });
  });

  const warnings = [...warningsOf(old, 'old'), ...warningsOf(now, 'new')];
  return { ...found, totals: totalsByClass(found, old, now), ...tolerances, warnings };
}
