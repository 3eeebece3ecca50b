import type { Branch } from '../../../panels/browse';
import { refsOf, setOf, union, without, type ElementRef, type ElementSet } from '../../core/element-set';
import { useApp, type Visibility } from '../../core/store';
import { changeVisibility, hide, show } from '../../core/visibility';

export type BrowseNode = { key: string } & ({ branch: Branch } | { element: ElementRef });

export const keyOfBranch = (node: BrowseNode): string => node.key;

export function branchNodes(branches: Branch[], parentKey = ''): BrowseNode[] {
  return branches.map((branch) => ({ key: parentKey + JSON.stringify(branch.key), branch }));
}

const knownChildren = new WeakMap<BrowseNode, BrowseNode[]>();

export function childrenOfBranch(node: BrowseNode): BrowseNode[] {
  if ('element' in node) return [];
  if (!knownChildren.has(node)) {
    const elements = refsOf(node.branch.own).map((element) => ({
      key: `${node.key}${element.model}:${element.id}`,
      element,
    }));
    knownChildren.set(node, [...branchNodes(node.branch.branches, node.key), ...elements]);
  }
  return knownChildren.get(node)!;
}

export function elementsOfBranch(nodes: BrowseNode[]): ElementSet {
  const single = setOf(nodes.flatMap((node) => ('element' in node ? node.element : [])));
  return nodes.reduce((all, node) => ('branch' in node ? union(all, node.branch.members) : all), single);
}

/** Whether every element passes. It stops at the first that does not, so a large branch is mostly quick to ask. */
export function everyElement(node: BrowseNode, test: (model: number, id: number) => boolean | undefined): boolean {
  for (const [model, ids] of elementsOfBranch([node])) for (const id of ids) if (!test(model, id)) return false;
  return true;
}

export function isBranchHidden(node: BrowseNode, { hidden, isolated }: Visibility): boolean {
  return everyElement(
    node,
    (model, id) => hidden.get(model)?.has(id) || (isolated !== null && !isolated.get(model)?.has(id)),
  );
}

export function toggleBranch(node: BrowseNode): void {
  const { visibility } = useApp.getState();
  const elements = elementsOfBranch([node]);
  const wasHidden = isBranchHidden(node, visibility);
  if (!('branch' in node && node.branch.isRest)) return (wasHidden ? show : hide)(elements);
  // An assembly with no material must not take with it the parts that have one.
  const { hidden, isolated } = visibility;
  if (wasHidden)
    changeVisibility('Show', { hidden: without(hidden, elements), isolated: isolated && union(isolated, elements) });
  else changeVisibility('Hide', { hidden: union(hidden, elements) });
}
