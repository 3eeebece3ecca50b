import { useMemo, type ReactElement } from 'react';
import { firstOf, sizeOf } from '../../core/element-set';
import { openContextMenu } from '../../core/layout';
import { useOutlines } from '../../core/outline';
import { runAction } from '../../core/registry';
import { hover, select } from '../../core/selection';
import { useApp } from '../../core/store';
import { VirtualTree } from '../../ui/virtual-tree';
import { NodeRow } from './node-row';
import { elementsOf, isSelected, textOf } from './node-state';
import { childrenOf, keyOf, modelNode, pathTo, startsExpanded, type TreeNode } from './nodes';
import './tree.css';

function onAction(node: TreeNode): void {
  void runAction(node.type === 'model' ? 'federation.models' : 'view.zoom');
}

function onContextMenu(node: TreeNode, x: number, y: number): void {
  if (!isSelected(node, useApp.getState().selection)) select(elementsOf([node]));
  openContextMenu(x, y);
}

function onHover(node: TreeNode | null): void {
  hover(node?.type === 'element' ? { model: node.model, id: node.outline.data.ids[node.row] } : null);
}

export default function ModelTree(): ReactElement | null {
  const { outlines } = useOutlines();
  const listed = useApp(({ models }) => models.map(({ id }) => id).join());
  const selection = useApp((state) => state.selection);
  const roots = useMemo(
    () =>
      listed
        .split(',')
        .map(Number)
        .flatMap((model) => (outlines.has(model) ? [modelNode(model, outlines.get(model)!)] : [])),
    [listed, outlines],
  );
  const reveal = useMemo(() => {
    const only = sizeOf(selection) === 1 ? firstOf(selection) : undefined;
    const root = roots.find((node) => node.model === only?.model);
    const row = only && root?.outline.rowOf(only.id);
    return root && row !== undefined ? pathTo(root, row) : undefined;
  }, [roots, selection]);
  if (roots.length === 0) return null;
  return (
    <VirtualTree
      label="Model"
      {...{ roots, keyOf, childrenOf, textOf, startsExpanded, reveal, onAction, onContextMenu, onHover }}
      renderRow={(node) => <NodeRow node={node} />}
      isSelected={(node) => isSelected(node, selection)}
      onSelect={(nodes, mode) => select(elementsOf(nodes), mode)}
    />
  );
}
