import { plural } from '../../../model/class-words';
import { shortNames, type ShortName } from '../../../panels/short-names';
import type { StoreyLevel } from '../../../panels/storey-levels';
import { compareText } from '../../../query/source';
import type { Outline } from '../../core/outline';

interface NodeBase {
  key: string;
  model: number;
  outline: Outline;
  /** By the storey's id, once they are known. */
  levels?: ReadonlyMap<number, StoreyLevel>;
  children?: TreeNode[];
}

type GroupedBy = 'class' | 'name' | 'no-container';

export type TreeNode =
  | (NodeBase & { type: 'model' })
  | (NodeBase & { type: 'element'; row: number; name: ShortName })
  /** A heading with no entity: the elements of one class or of one name, or those with no container. */
  | (NodeBase & { type: 'group'; label: string; rows: number[]; by: GroupedBy; name?: ShortName });

type ElementNode = TreeNode & { type: 'element' };

/** More elements side by side than this are gathered by class, and then by name. */
const LONGEST_PLAIN_LIST = 24;
/** The same for elements of one class, where most share their name with another. */
const LONGEST_REPEATING_LIST = 8;
const LEAF: TreeNode[] = [];

export const modelNode = (model: number, outline: Outline, levels?: NodeBase['levels']): TreeNode => ({
  type: 'model',
  key: `${model}`,
  model,
  outline,
  levels,
});
export const keyOf = (node: TreeNode): string => node.key;

export function isPlace(outline: Outline, row: number): boolean {
  return ['project', 'site', 'facility', 'storey'].includes(outline.classAt(row).kind);
}

/** Storeys from the lowest up, then other places, rooms and elements, each by name. */
function inOrder({ outline, levels }: TreeNode, rows: number[]): number[] {
  const keyed = rows.map((row) => {
    const { name, kind } = outline.classAt(row);
    // These have an order of their own: storeys by their stated elevations, segments along their alignment.
    const keepsOrder = name === 'IfcBuildingStorey' || name === 'IfcAlignmentSegment';
    return {
      row,
      rank: isPlace(outline, row) ? 0 : kind === 'space' ? 1 : 2,
      height: levels?.get(outline.data.ids[row])?.height ?? 0,
      text: keepsOrder ? '' : outline.nameAt(row) || outline.kindAt(row),
    };
  });
  return keyed
    .sort((a, b) => a.rank - b.rank || a.height - b.height || compareText(a.text, b.text))
    .map(({ row }) => row);
}

function elementNodes(parent: TreeNode, unsorted: number[]): ElementNode[] {
  const { model, outline, levels } = parent;
  const { ids } = outline.data;
  const rows = inOrder(parent, unsorted);
  const names = shortNames(rows.map((row) => ({ id: ids[row], name: outline.nameAt(row), kind: outline.kindAt(row) })));
  return rows.map((row, at) => ({
    type: 'element',
    key: `${model}:${ids[row]}`,
    model,
    outline,
    levels,
    row,
    name: names[at],
  }));
}

function groupNode(
  { key, model, outline, levels }: TreeNode,
  label: string,
  rows: number[],
  by: GroupedBy,
): TreeNode & { type: 'group' } {
  return { type: 'group', key: `${key}/${label}`, model, outline, levels, label, rows, by };
}

function nodesFor(parent: TreeNode, rows: number[]): TreeNode[] {
  const { outline } = parent;
  const places: number[] = [];
  const byKind = new Map<string, number[]>();
  for (const row of rows) {
    const kind = outline.kindAt(row);
    if (isPlace(outline, row)) places.push(row);
    else if (byKind.has(kind)) byKind.get(kind)!.push(row);
    else byKind.set(kind, [row]);
  }
  if (rows.length - places.length <= LONGEST_PLAIN_LIST) return elementNodes(parent, rows);
  const groups = [...byKind.keys()].sort().map((kind) => groupNode(parent, plural(kind), byKind.get(kind)!, 'class'));
  return [...elementNodes(parent, places), ...groups];
}

/** Hundreds of beams mostly have a handful of names, and the names are what a person looks through. */
function gatheredByName(parent: TreeNode, rows: number[]): TreeNode[] {
  const nodes = elementNodes(parent, rows);
  const byName = new Map<string, ElementNode[]>();
  for (const node of nodes) {
    const text = node.name.lead + node.name.rest;
    if (byName.has(text)) byName.get(text)!.push(node);
    else byName.set(text, [node]);
  }
  const isRepetitive = rows.length > LONGEST_REPEATING_LIST && byName.size * 2 <= rows.length;
  if (byName.size === 1 || (rows.length <= LONGEST_PLAIN_LIST && !isRepetitive)) return nodes;
  return [...byName].map(([text, alike]) => {
    if (alike.length === 1) return alike[0];
    const group = groupNode(parent, text, alike.flatMap(rowsOf), 'name');
    return { ...group, name: { ...alike[0].name, number: '' } };
  });
}

/** Under their shared name, the number is what tells elements apart. */
function numbered(parent: TreeNode, rows: number[]): TreeNode[] {
  return elementNodes(parent, rows).map((node) => {
    const { lead, rest, number } = node.name;
    return { ...node, name: { lead: `${lead}${rest} `, rest: number, number: '' } };
  });
}

function findChildren(node: TreeNode): TreeNode[] {
  const { outline } = node;
  const { ends, firstUncontained } = outline.data;
  if (node.type === 'group')
    return { class: gatheredByName, name: numbered, 'no-container': nodesFor }[node.by](node, node.rows);
  if (node.type === 'element')
    return ends[node.row] === node.row + 1 ? LEAF : nodesFor(node, outline.topRows(node.row + 1, ends[node.row]));
  const loose = outline.topRows(firstUncontained, ends.length);
  const roots = nodesFor(node, outline.topRows(0, firstUncontained));
  return loose.length > 0 ? [...roots, groupNode(node, 'No container', loose, 'no-container')] : roots;
}

export function childrenOf(node: TreeNode): TreeNode[] {
  return (node.children ??= findChildren(node));
}

/** Open down to the storeys, or to the innermost parts of a facility. */
export function startsExpanded(node: TreeNode): boolean {
  if (node.type === 'model') return true;
  if (node.type === 'group') return node.by === 'no-container' && node.outline.data.firstUncontained === 0;
  if (!isPlace(node.outline, node.row)) return false;
  const holdsPlaces = childrenOf(node).some((child) => child.type === 'element' && isPlace(child.outline, child.row));
  return holdsPlaces || node.outline.classAt(node.row).kind !== 'storey';
}

export function rowsOf(node: TreeNode): number[] {
  return node.type === 'element' ? [node.row] : node.type === 'group' ? node.rows : [];
}

/** The keys from a model's node down to one of its rows. */
export function pathTo(root: TreeNode, row: number): string[] {
  const holds = (top: number): boolean => top <= row && row < root.outline.data.ends[top];
  const leadsThere = (node: TreeNode): boolean =>
    node.type === 'element' ? holds(node.row) : rowsOf(node).some(holds);
  const path: string[] = [];
  for (let node: TreeNode | undefined = root; node; node = childrenOf(node).find(leadsThere)) path.push(node.key);
  return path;
}
