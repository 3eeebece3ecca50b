import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import { useLive } from '../core/define-store';
import { registry, runAction } from '../core/registry';
import type { Chip } from '../core/view/parts';
import './chips.css';

const currentChips = (): Chip[] => registry.viewParts.flatMap((part) => part.chips?.() ?? []);

/** A button that goes away would leave the keyboard's focus nowhere. */
function focusCanvas(): void {
  document.querySelector<HTMLElement>('.stage canvas')?.focus({ focusVisible: false });
}

function ChipView({ chip: { id, label, icon: Icon, open } }: { chip: Chip }): ReactElement {
  // Looked up again, as a chip may change what it does and keep its label.
  const latest = (): Chip | undefined => currentChips().find((chip) => chip.id === id);
  const content = (
    <>
      <Icon aria-hidden />
      <span className="truncate" title={label}>
        {label}
      </span>
    </>
  );
  return (
    <li className="view-chip floating">
      {open ? (
        <Aria.Button className="view-chip-label" onPress={() => latest()?.open?.()}>
          {content}
        </Aria.Button>
      ) : (
        <span className="view-chip-label">{content}</span>
      )}
      <Aria.Button
        className="icon-button"
        aria-label={`Clear: ${label}`}
        onPress={({ pointerType }) => {
          latest()?.clear();
          if (pointerType === 'keyboard') focusCanvas();
        }}
      >
        <X aria-hidden />
      </Aria.Button>
    </li>
  );
}

/** All that is in effect, so that nobody takes a hidden or cut part for missing, or a colour for the model's own. */
export function Chips(): ReactNode {
  useLive(() =>
    currentChips()
      .map(({ id, label }) => `${id} ${label}`)
      .join('\n'),
  );
  const chips = currentChips();
  if (chips.length === 0) return null;
  return (
    <ul className="view-chips" aria-label="In effect" aria-live="polite">
      {chips.map((chip) => (
        <ChipView key={chip.id} chip={chip} />
      ))}
      <li className="view-chip floating">
        <Aria.Button
          className="view-chip-label view-reset"
          onPress={({ pointerType }) => {
            void runAction('view.reset');
            if (pointerType === 'keyboard') focusCanvas();
          }}
        >
          Reset view
        </Aria.Button>
      </li>
    </ul>
  );
}
