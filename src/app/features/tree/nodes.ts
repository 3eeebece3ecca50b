import type { Outline } from '../../core/outline';

interface NodeBase {
  key: string;
  model: number;
  outline: Outline;
  children?: TreeNode[];
}

export type TreeNode =
  | (NodeBase & { type: 'model' })
  | (NodeBase & { type: 'element'; row: number })
  /** A heading with no entity: the elements of one class, or those with no container. */
  | (NodeBase & { type: 'group'; label: string; rows: number[]; ofClass: boolean });

/** More elements side by side than this are gathered by class. */
const LONGEST_PLAIN_LIST = 24;
const LEAF: TreeNode[] = [];

export const modelNode = (model: number, outline: Outline): TreeNode => ({
  type: 'model',
  key: `${model}`,
  model,
  outline,
});
export const keyOf = (node: TreeNode): string => node.key;

export function isPlace(outline: Outline, row: number): boolean {
  return ['project', 'site', 'facility', 'storey'].includes(outline.classAt(row).kind);
}

function elementNode({ model, outline }: TreeNode, row: number): TreeNode {
  return { type: 'element', key: `${model}:${outline.data.ids[row]}`, model, outline, row };
}

function groupNode({ key, model, outline }: TreeNode, label: string, rows: number[], ofClass: boolean): TreeNode {
  return { type: 'group', key: `${key}/${label}`, model, outline, label, rows, ofClass };
}

function nodesFor(parent: TreeNode, rows: number[]): TreeNode[] {
  const { outline } = parent;
  const places: number[] = [];
  const byClass = new Map<string, number[]>();
  for (const row of rows) {
    const { name } = outline.classAt(row);
    if (isPlace(outline, row)) places.push(row);
    else if (byClass.has(name)) byClass.get(name)!.push(row);
    else byClass.set(name, [row]);
  }
  if (rows.length - places.length <= LONGEST_PLAIN_LIST) return rows.map((row) => elementNode(parent, row));
  const groups = [...byClass.keys()].sort().map((name) => groupNode(parent, name, byClass.get(name)!, true));
  return [...places.map((row) => elementNode(parent, row)), ...groups];
}

function findChildren(node: TreeNode): TreeNode[] {
  const { outline } = node;
  const { ends, firstUncontained } = outline.data;
  if (node.type === 'group')
    return node.ofClass ? node.rows.map((row) => elementNode(node, row)) : nodesFor(node, node.rows);
  if (node.type === 'element')
    return ends[node.row] === node.row + 1 ? LEAF : nodesFor(node, outline.topRows(node.row + 1, ends[node.row]));
  const loose = outline.topRows(firstUncontained, ends.length);
  const roots = nodesFor(node, outline.topRows(0, firstUncontained));
  return loose.length > 0 ? [...roots, groupNode(node, 'No container', loose, false)] : roots;
}

export function childrenOf(node: TreeNode): TreeNode[] {
  return (node.children ??= findChildren(node));
}

/** Open down to the storeys, or to the innermost parts of a facility. */
export function startsExpanded(node: TreeNode): boolean {
  if (node.type === 'model') return true;
  if (node.type === 'group') return !node.ofClass && node.outline.data.firstUncontained === 0;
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
