import { Eye, EyeOff, FileBox, FolderX, Settings2, X, type LucideIcon } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { attempt } from '../../core/notices';
import { runAction } from '../../core/registry';
import { useApp } from '../../core/store';
import { closeModel } from '../../core/close-model';
import { classIcon } from './class-icon';
import { Name } from './name';
import { isHidden, textOf, toggleVisible } from './node-state';
import { rowsOf, type TreeNode } from './nodes';
import './tree.css';

function iconOf(node: TreeNode): LucideIcon {
  if (node.type === 'model') return FileBox;
  return node.type === 'group' && node.by === 'no-container'
    ? FolderX
    : classIcon(node.outline.classAt(rowsOf(node)[0]));
}

interface RowButtonProps {
  icon: LucideIcon;
  label: string;
  /** It shows only under the pointer, unless told. */
  lasting?: boolean;
  onClick(): unknown;
}

/** Plain and out of the tab order: rows come and go by the hundred, and the keyboard has actions for the same. */
export function RowButton({ icon: Icon, label, lasting, onClick }: RowButtonProps): ReactElement {
  return (
    <button
      className="icon-button node-button"
      tabIndex={-1}
      title={label}
      aria-label={label}
      data-lasting={lasting || undefined}
      onClick={() => void attempt(onClick)}
    >
      <Icon aria-hidden />
    </button>
  );
}

/** The whole name, and the classes as the file has them. */
function hoverText(node: TreeNode): string {
  const classes = new Set(rowsOf(node).map((row) => node.outline.classAt(row).name));
  const isNamedByClass = node.type === 'element' || (node.type === 'group' && node.by !== 'no-container');
  return [textOf(node), ...(isNamedByClass ? classes : [])].join('\n');
}

export const NodeRow = memo(function NodeRow({ node }: { node: TreeNode }): ReactElement {
  const id = node.type === 'element' ? node.outline.data.ids[node.row] : undefined;
  const hovered = useApp(({ hover }) => hover !== null && hover.id === id && hover.model === node.model);
  const hidden = useApp((state) => isHidden(node, state));
  const Icon = iconOf(node);
  const text = textOf(node);
  const level = id === undefined ? undefined : node.levels?.get(id);
  return (
    <>
      <span
        className={`node node-${node.type}`}
        data-hovered={hovered || undefined}
        data-hidden={hidden || undefined}
        title={hoverText(node)}
      >
        <Icon aria-hidden />
        {node.type !== 'model' && node.name ? <Name name={node.name} /> : <span className="truncate">{text}</span>}
        {level && <span className="node-level">{level.text}</span>}
        {node.type === 'group' && <span className="muted small">{node.rows.length.toLocaleString('en')}</span>}
      </span>
      {node.type === 'model' && (
        <>
          <RowButton icon={Settings2} label="Models and encodings" onClick={() => runAction('federation.models')} />
          <RowButton icon={X} label={`Close ${text}`} onClick={() => closeModel(node.model)} />
        </>
      )}
      <RowButton
        icon={hidden ? EyeOff : Eye}
        label={`${hidden ? 'Show' : 'Hide'} ${text}`}
        lasting={hidden}
        onClick={() => toggleVisible(node)}
      />
    </>
  );
});
