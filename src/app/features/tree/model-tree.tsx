import { useCallback, useMemo, type ReactElement } from 'react';
import { service } from '../../../worker/client';
import { firstOf, sizeOf } from '../../core/element-set';
import { useUnitSystem } from '../../core/inspector-settings';
import { openContextMenu } from '../../core/layout';
import { useOutlines } from '../../core/outline';
import { runAction } from '../../core/registry';
import { hover, select } from '../../core/selection';
import { useApp } from '../../core/store';
import { useAnswer } from '../../core/use-async';
import { goTo } from '../viewport';
import { VirtualTree } from '../../ui/virtual-tree';
import { NodeRow } from './node-row';
import { elementsOf, isSelected, textOf } from './node-state';
import { childrenOf, keyOf, modelNode, pathTo, startsExpanded, type TreeNode } from './nodes';
import './tree.css';

const inspector = service('inspector');

function onAction(node: TreeNode): void {
  if (node.type === 'model') void runAction('federation.models');
  else goTo(useApp.getState().selection);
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
  const models = useMemo(() => listed.split(',').filter(Boolean).map(Number), [listed]);
  const system = useUnitSystem();
  const askLevels = useCallback(
    async () =>
      new Map(await Promise.all(models.map(async (model) => [model, await inspector.levels(model, system)] as const))),
    [models, system],
  );
  const levels = useAnswer(askLevels).value;
  const roots = useMemo(
    () =>
      models.flatMap((model) =>
        outlines.has(model) ? [modelNode(model, outlines.get(model)!, levels?.get(model))] : [],
      ),
    [models, outlines, levels],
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
