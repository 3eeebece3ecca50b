import { Copy, Palette, Pin, SquareDashedMousePointer, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import * as Aria from 'react-aria-components';
import type { InspectorRow } from '../../../panels/inspector/sheet';
import { isComputed } from '../../../query/key-labels';
import { quoted } from '../../../query/parse-query';
import { TaskRequest } from '../../../worker/task';
import { copyText } from '../../core/clipboard';
import { setIn, type ElementSet } from '../../core/element-set';
import { attempt, notify } from '../../core/notices';
import { outlineOf } from '../../core/outline';
import { noteQuery } from '../../core/saved-elements';
import { select } from '../../core/selection';
import { useApp } from '../../core/store';
import { colorBy } from '../color';
import { inspector } from './navigation';
import type { InspectorScope } from './scope';
import { setPinned, useInspectorSettings } from '../../core/inspector-settings';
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

function selectFound(elements: ElementSet): void {
  if (elements.size > 0) select(elements);
  else notify({ kind: 'info', message: 'No element has this value.' });
}

/** What selects the elements that have a row's value, if it has just one. */
function selectorOf(
  { key, value, relation, links, total }: InspectorRow,
  { model }: InspectorScope,
): (() => Promise<void>) | undefined {
  if (key && value) {
    const models = (): number[] => useApp.getState().models.map(({ id }) => id);
    return async () => {
      noteQuery(`${quoted(key)}=${quoted(String(value.value))}`);
      selectFound(await inspector.sameValue(models(), key, value, new TaskRequest()));
    };
  }
  const [only] = links?.length === 1 && !total ? links : [];
  if (relation && only)
    return async () =>
      selectFound(setIn(model, await inspector.sameRelated(model, relation, only.id, new TaskRequest())));
  return undefined;
}

/** What selects the elements that a row lists. */
function listSelectorOf(
  { relation, links = [] }: InspectorRow,
  { model, subject }: InspectorScope,
): (() => Promise<void>) | undefined {
  const isElement = (id: number): boolean => outlineOf(model)?.rowOf(id) !== undefined;
  if (!relation || !subject || links.length < 2 || !links.some(({ id }) => isElement(id))) return undefined;
  return async () =>
    selectFound(setIn(model, (await inspector.related(model, subject.id, relation)).filter(isElement)));
}

/** The buttons that show when a row is pointed at. The arrow keys move among them, so a row is one tab stop. */
export function RowActions({ row, scope }: { row: InspectorRow; scope: InspectorScope }): ReactElement | null {
  const { name, text, key, pinnedAs = key } = row;
  const isPinned = useInspectorSettings(({ pinned }) => pinnedAs !== undefined && pinned.includes(pinnedAs));
  const selectSame = selectorOf(row, scope);
  const selectListed = listSelectorOf(row, scope);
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
      {selectSame && (
        <Action
          icon={SquareDashedMousePointer}
          title="Select all with this value"
          label={`Select all with this ${name}`}
          run={selectSame}
        />
      )}
      {selectListed && (
        <Action
          icon={SquareDashedMousePointer}
          title="Select these"
          label={`Select these: ${name}`}
          run={selectListed}
        />
      )}
      {key && <Action icon={Palette} title="Colour by this" label={`Colour by ${name}`} run={() => colorBy(key)} />}
      {text && <Action icon={Copy} title="Copy" label={`Copy ${name}`} run={() => copyText(rowText(row), name)} />}
    </Aria.Toolbar>
  );
}
