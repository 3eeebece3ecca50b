import { Copy, Palette, Pin, SquareDashedMousePointer, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import * as Aria from 'react-aria-components';
import type { InspectorRow } from '../../../panels/inspector/sheet';
import { isComputed } from '../../../query/key-labels';
import { copyText } from '../../core/clipboard';
import { attempt } from '../../core/notices';
import { colorBy } from '../color';
import type { InspectorScope } from './scope';
import { setPinned, useInspectorSettings } from '../../core/inspector-settings';
import { selectorOf, selectWith } from './select-by-row';
import { rowText } from './sheet-text';

interface ActionProps {
  icon: LucideIcon;
  title: string;
  /** Names the row too, for those who cannot see which one it is in. */
  label: string;
  isPressed?: boolean;
  className?: string;
  run(): unknown;
}

function Action({ icon: Icon, title, label, isPressed, className = '', run }: ActionProps): ReactElement {
  return (
    <button
      type="button"
      className={`icon-button ${className}`}
      title={title}
      aria-label={label}
      aria-pressed={isPressed}
      onClick={() => void attempt(run)}
    >
      <Icon aria-hidden />
    </button>
  );
}

interface RowActionsProps {
  row: InspectorRow;
  scope: InspectorScope;
  sectionKey: string;
}

/** The buttons that show when a row is pointed at. The arrow keys move among them, so a row is one tab stop. */
export function RowActions({ row, scope, sectionKey }: RowActionsProps): ReactElement | null {
  const { name, text, key, pinnedAs = key } = row;
  const isPinned = useInspectorSettings(({ pinned }) => pinnedAs !== undefined && pinned.includes(pinnedAs));
  const selector = selectorOf(row, scope, sectionKey);
  if (!text && !key) return null;
  return (
    <Aria.Toolbar className="inspector-actions" aria-label={`Actions for ${name}`}>
      {pinnedAs && !isComputed(pinnedAs) && (
        <Action
          icon={Pin}
          className="inspector-pin"
          title={isPinned ? 'Unpin' : 'Pin to the top'}
          label={`Pin ${name}`}
          isPressed={isPinned}
          run={() => setPinned(pinnedAs, !isPinned)}
        />
      )}
      {selector && (
        <Action
          icon={SquareDashedMousePointer}
          title={`Select ${selector.what}`}
          label={`Select ${selector.what}: ${name}`}
          run={() => selectWith(selector)}
        />
      )}
      {key && <Action icon={Palette} title="Colour by this" label={`Colour by ${name}`} run={() => colorBy(key)} />}
      {text && <Action icon={Copy} title="Copy" label={`Copy ${name}`} run={() => copyText(rowText(row), name)} />}
    </Aria.Toolbar>
  );
}
