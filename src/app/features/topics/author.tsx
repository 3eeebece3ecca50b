import { useState, type ReactElement } from 'react';
import { closeDialog, showDialog } from '../../core/layout';
import { stored } from '../../core/storage';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { TextField } from '../../ui/fields';

const storage = stored('author', 1, (value) => (typeof value === 'string' && value ? value : undefined));
/** For a browser that allows no storage. */
let nameOfThisVisit: string | undefined;

export const knownAuthor = (): string | undefined => storage.read() ?? nameOfThisVisit;

export function rememberAuthor(name: string): void {
  nameOfThisVisit = name;
  storage.write(name);
}

function AuthorDialog({ onAnswer }: { onAnswer(name?: string): void }): ReactElement {
  const [name, setName] = useState(knownAuthor() ?? '');
  const footer = (
    <Button variant="primary" type="submit" form="author" isDisabled={!name.trim()}>
      Continue
    </Button>
  );
  return (
    <Dialog title="Who is writing?" footer={footer} onClose={() => onAnswer()}>
      <form
        id="author"
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (name.trim()) onAnswer(name.trim());
        }}
      >
        <TextField label="Your name or e-mail address" autoFocus value={name} onChange={setName} />
        <p className="muted">It signs your issues and comments, and is kept on this device.</p>
      </form>
    </Dialog>
  );
}

/** Gives `undefined` if the dialog is closed. */
export function askForAuthor(): Promise<string | undefined> {
  return new Promise((resolve) => {
    function answer(name?: string): void {
      closeDialog();
      if (name) rememberAuthor(name);
      resolve(name);
    }
    showDialog(<AuthorDialog onAnswer={answer} />);
  });
}

/** Asks only the first time. */
export const needAuthor = async (): Promise<string | undefined> => knownAuthor() ?? askForAuthor();
