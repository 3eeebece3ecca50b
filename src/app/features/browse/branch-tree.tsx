import {
  CircleDashed,
  Eye,
  EyeOff,
  FolderX,
  Group,
  Layers,
  Network,
  Scan,
  Shapes,
  SwatchBook,
  Tag,
  type LucideIcon,
} from 'lucide-react';
import { useCallback, useMemo, type ReactElement } from 'react';
import type { Aspect, Branch } from '../../../panels/browse';
import { keyLabel } from '../../../query/key-labels';
import { TaskRequest } from '../../../worker/task';
import { firstOf, sizeOf } from '../../core/element-set';
import { openContextMenu } from '../../core/layout';
import { labelOf, outlineOf } from '../../core/outline';
import { hover, select } from '../../core/selection';
import { useApp } from '../../core/store';
import { useAnswer } from '../../core/use-async';
import { ElementLabel, finder, scopesOf } from '../search';
import { classIcon, RowButton } from '../tree';
import { goTo } from '../viewport';
import { EmptyState, ErrorState, Spinner } from '../../ui/feedback';
import { VirtualTree } from '../../ui/virtual-tree';
import {
  branchNodes,
  childrenOfBranch,
  elementsOfBranch,
  everyElement,
  isBranchHidden,
  keyOfBranch,
  toggleBranch,
  type BrowseNode,
} from './browse-nodes';

const ICONS: Record<Aspect, LucideIcon> = {
  class: Shapes,
  type: Shapes,
  classification: Tag,
  material: SwatchBook,
  layer: Layers,
  system: Network,
  zone: Scan,
  group: Group,
};

const nameOf = (node: BrowseNode): string => ('branch' in node ? node.branch.label : labelOf(node.element));
const textOf = (node: BrowseNode): string =>
  'branch' in node ? `${node.branch.label}, ${sizeOf(node.branch.members)}` : nameOf(node);
const startsExpanded = (node: BrowseNode, depth: number): boolean =>
  depth === 0 && 'branch' in node && node.branch.branches.length > 0;

/** Classes and types take the icon of their elements. */
function iconOf({ isRest, members }: Branch, aspect: Aspect): LucideIcon {
  if (isRest) return CircleDashed;
  const { model, id } = firstOf(members)!;
  const row = aspect === 'class' || aspect === 'type' ? outlineOf(model)?.rowOf(id) : undefined;
  return row === undefined ? ICONS[aspect] : classIcon(outlineOf(model)!.classAt(row));
}

function BranchLabel({ branch, aspect, hidden }: { branch: Branch; aspect: Aspect; hidden: boolean }): ReactElement {
  const Icon = iconOf(branch, aspect);
  return (
    <span className="node" data-hidden={hidden || undefined} title={branch.label}>
      <Icon aria-hidden />
      <span className="truncate">{branch.label}</span>
      <span className="muted small">{sizeOf(branch.members).toLocaleString('en')}</span>
    </span>
  );
}

function NodeRow({ node, aspect }: { node: BrowseNode; aspect: Aspect }): ReactElement {
  const visibility = useApp((state) => state.visibility);
  const hidden = useMemo(() => isBranchHidden(node, visibility), [node, visibility]);
  return (
    <>
      {'branch' in node ? (
        <BranchLabel branch={node.branch} {...{ aspect, hidden }} />
      ) : (
        <ElementLabel element={node.element} hidden={hidden} />
      )}
      <RowButton
        icon={hidden ? EyeOff : Eye}
        label={`${hidden ? 'Show' : 'Hide'} ${nameOf(node)}`}
        lasting={hidden}
        onClick={() => toggleBranch(node)}
      />
    </>
  );
}

export default function BranchTree({ aspect }: { aspect: Aspect }): ReactElement {
  const { value, error } = useAnswer(
    useCallback((signal) => finder.branches(scopesOf(), aspect, new TaskRequest(signal)), [aspect]),
  );
  const roots = useMemo(() => branchNodes(value ?? []), [value]);
  const selection = useApp((state) => state.selection);
  if (error) return <ErrorState error={error} />;
  if (!value) return <Spinner />;
  if (value.every(({ isRest }) => isRest) && aspect !== 'classification')
    return (
      <EmptyState icon={FolderX} title="Nothing to browse" hint={`No element of the open models has a ${aspect}.`} />
    );
  const isSelected = (node: BrowseNode): boolean => everyElement(node, (model, id) => selection.get(model)?.has(id));
  return (
    <VirtualTree
      label={keyLabel(aspect)}
      {...{ roots, keyOf: keyOfBranch, childrenOf: childrenOfBranch, textOf, startsExpanded, isSelected }}
      renderRow={(node) => <NodeRow {...{ node, aspect }} />}
      onSelect={(nodes, mode) => select(elementsOfBranch(nodes), mode)}
      onHover={(node) => hover(node && 'element' in node ? node.element : null)}
      onAction={() => goTo(useApp.getState().selection)}
      onContextMenu={(node, x, y) => {
        if (!isSelected(node)) select(elementsOfBranch([node]));
        openContextMenu(x, y);
      }}
    />
  );
}
