import { classificationsOf, levelLabel, type Classification } from '../model/classifications';
import { groupsOf, isSystem, typeOf } from '../model/elements';
import { hollowKindOf } from '../model/hollow';
import type { Entity } from '../step/entity';
import { keyReader } from '../query/keys';
import type { Pace } from '../base/progress';
import { eachElement } from '../query/pace';
import { addMember, compareText, type Members, type ModelElements } from '../query/source';

export type Aspect = 'class' | 'type' | 'material' | 'layer' | 'system' | 'zone' | 'group' | 'classification';

export interface Branch {
  /** Unique among its siblings. */
  key: string;
  label: string;
  /** All that is in it, at any depth. */
  members: Members;
  /** What is in it and not only in a branch under it. */
  own: Members;
  branches: Branch[];
  /** It holds the elements that are in no other branch. */
  isRest?: boolean;
}

type Step = Pick<Branch, 'key' | 'label' | 'isRest'>;

const step = (label: string): Step => ({ key: label, label });

/** `Ss_25_10` with the facets Ss, 25 and 10 stands under `Ss` and `Ss_25`. */
function codesAbove(code: string, facets: string[]): string[] {
  let end = 0;
  return facets.slice(0, -1).map((facet) => code.slice(0, (end = code.indexOf(facet, end) + facet.length)));
}

/** A chain of references says where a code stands. Without one, the code is cut at the system's tokens. */
function classificationPath(own: Classification): Step[] {
  const levels = [...own.parents, own].filter((level) => levelLabel(level));
  const above = own.parents.length === 0 ? codesAbove(own.code ?? '', own.facets) : [];
  return [
    step(own.system ? own.system.name || 'Unnamed system' : 'No system'),
    ...above.map(step),
    ...levels.map((level) => ({ key: level.code || level.name!, label: levelLabel(level) })),
  ];
}

function pathReader(aspect: Aspect): (element: Entity) => Step[][] {
  const named = (entity: Entity): Step[] => [step(entity.text('Name') || `Unnamed ${entity.className}`)];
  if (aspect === 'classification') return (element) => classificationsOf(element).map(classificationPath);
  if (aspect === 'type') return (element) => [typeOf(element) ?? []].flat().map(named);
  if (aspect === 'group')
    return (element) =>
      groupsOf(element)
        .filter((group) => !isSystem(group) && !group.is('IfcZone'))
        .map(named);
  const read = keyReader(aspect);
  return (element) => read(element).map(({ value }) => [step((typeof value === 'string' && value) || 'Unnamed')]);
}

/** Nobody misses a material or a code on a storey, an opening or a port. */
const belongsInRest = (element: Entity): boolean =>
  (element.is('IfcElement') && !element.is('IfcFeatureElement')) ||
  hollowKindOf(element) === 'space' ||
  element.is('IfcTypeProduct');

/** Sorts elements into branches by an aspect. Branches of one name are joined across models. */
export async function browse(sources: readonly ModelElements[], aspect: Aspect, pace?: Pace): Promise<Branch[]> {
  const pathsOf = pathReader(aspect);
  const rest: Step = { key: '', label: aspect === 'classification' ? 'Unclassified' : `No ${aspect}`, isRest: true };
  const roots: Branch[] = [];
  const indexes = new Map<Branch[], Map<string, Branch>>();

  function branchIn(siblings: Branch[], wanted: Step): Branch {
    if (!indexes.has(siblings)) indexes.set(siblings, new Map());
    const index = indexes.get(siblings)!;
    let branch = index.get(wanted.key);
    if (!branch) {
      siblings.push((branch = { ...wanted, members: new Map(), own: new Map(), branches: [] }));
      index.set(wanted.key, branch);
    }
    // A level that was cut from a code gets its name once a reference to it turns up.
    if (branch.label === branch.key) branch.label = wanted.label;
    return branch;
  }

  await eachElement(sources, pace, (element, { model = 0 }) => {
    const paths = pathsOf(element);
    for (const path of paths.length === 0 && belongsInRest(element) ? [[rest]] : paths) {
      let branch: Branch | undefined;
      for (const next of path) {
        branch = branchIn(branch?.branches ?? roots, next);
        addMember(branch.members, model, element.id);
      }
      addMember(branch!.own, model, element.id);
    }
  });
  for (const siblings of indexes.keys())
    siblings.sort((a, b) => Number(!!a.isRest) - Number(!!b.isRest) || compareText(a.label, b.label));
  return roots;
}
