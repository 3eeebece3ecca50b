import { setOf, type ElementSet } from '../../core/element-set';
import { withContents, type Outline } from '../../core/outline';
import { modelById, useApp, type AppState } from '../../core/store';
import { hide, setModelVisible, show } from '../../core/visibility';
import { rowsOf, type TreeNode } from './nodes';

const rowsLeadingTo = new WeakMap<ReadonlySet<number>, { outline: Outline; rows: Set<number> }>();

/** The rows of the given ids, and those above them. */
function leadingRows(outline: Outline, ids: ReadonlySet<number>): Set<number> {
  const known = rowsLeadingTo.get(ids);
  if (known?.outline === outline) return known.rows;
  const rows = new Set<number>();
  for (const id of ids)
    for (let row = outline.rowOf(id) ?? -1; row >= 0 && !rows.has(row); row = outline.data.parents[row]) rows.add(row);
  rowsLeadingTo.set(ids, { outline, rows });
  return rows;
}

export function elementsOf(nodes: TreeNode[]): ElementSet {
  return setOf(
    nodes.flatMap((node) => rowsOf(node).map((row) => ({ model: node.model, id: node.outline.data.ids[row] }))),
  );
}

export function textOf(node: TreeNode): string {
  return node.type === 'element'
    ? node.outline.labelAt(node.row)
    : node.type === 'group'
      ? node.label
      : (modelById(node.model)?.name ?? '');
}

export function isSelected(node: TreeNode, selection: ElementSet): boolean {
  const ids = selection.get(node.model);
  return node.type !== 'model' && ids !== undefined && rowsOf(node).every((row) => ids.has(node.outline.data.ids[row]));
}

export function isHidden(node: TreeNode, { models, visibility: { hidden, isolated } }: AppState): boolean {
  const { model, outline } = node;
  if (node.type === 'model') return models.some(({ id, visible }) => id === model && !visible);
  const kept = isolated?.get(model);
  const isCutOut = (row: number): boolean => isolated !== null && !(kept && leadingRows(outline, kept).has(row));
  return rowsOf(node).every((row) => hidden.get(model)?.has(outline.data.ids[row]) || isCutOut(row));
}

export function toggleVisible(node: TreeNode): void {
  const hidden = isHidden(node, useApp.getState());
  if (node.type === 'model') setModelVisible(node.model, hidden);
  else (hidden ? show : hide)(withContents(elementsOf([node])));
}
