import type { LucideIcon } from 'lucide-react';
import * as Aria from 'react-aria-components';
import { closeDialog, showDialog } from '../core/layout';
import './choice-dialog.css';
import { Dialog } from './dialog';

export interface Choice {
  label: string;
  /** What it does, in a sentence. */
  hint: string;
  icon: LucideIcon;
}

/** Gives `undefined` if the dialog is closed. The first choice has the focus. */
export function askToChoose<Chosen extends Choice>(title: string, choices: Chosen[]): Promise<Chosen | undefined> {
  return new Promise((resolve) => {
    const answer = (choice?: Chosen) => (): void => {
      closeDialog();
      resolve(choice);
    };
    showDialog(
      <Dialog title={title} onClose={answer()}>
        <div className="choices">
          {choices.map((choice, position) => (
            <Aria.Button
              key={choice.label}
              className="choice"
              aria-label={choice.label}
              aria-describedby={`choice-${position}`}
              autoFocus={position === 0}
              onPress={answer(choice)}
            >
              <choice.icon aria-hidden />
              <strong>{choice.label}</strong>
              <span id={`choice-${position}`} className="muted">
                {choice.hint}
              </span>
            </Aria.Button>
          ))}
        </div>
      </Dialog>,
    );
  });
}
