import { useState, type FormEvent, type ReactElement, type ReactNode } from 'react';
import { closeDialog } from '../../../core/layout';
import { attempt } from '../../../core/notices';
import { Button } from '../../../ui/button';
import { askToConfirm, Dialog } from '../../../ui/dialog';
import { TextField } from '../../../ui/fields';
import { knownAuthor, rememberAuthor } from '../author';
import { markedSnapshot, type Mark } from './marks';
import './snapshot-dialog.css';
import { SnapshotEditor } from './snapshot-editor';

interface SnapshotDialogProps {
  title: string;
  /** The label of the button that keeps it. */
  confirm: string;
  picture: ImageBitmap;
  isComplete: boolean;
  /** Whether closing would lose something that was typed. */
  hasText: boolean;
  onSubmit(snapshot: Blob, author: string): Promise<void>;
  /** Its fields. */
  children: ReactNode;
}

/** A picture to draw on, over a form. The first time, it also asks for the author's name. */
export function SnapshotDialog(props: SnapshotDialogProps): ReactElement {
  const { picture } = props;
  const [marks, setMarks] = useState<Mark[]>([]);
  const [asksName] = useState(() => !knownAuthor());
  const [author, setAuthor] = useState(() => knownAuthor() ?? '');
  const [isSubmitting, setSubmitting] = useState(false);
  const canSubmit = props.isComplete && author.trim() !== '' && !isSubmitting;

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (!canSubmit) return;
    setSubmitting(true);
    rememberAuthor(author.trim());
    await attempt(async () => {
      await props.onSubmit(await markedSnapshot(picture, marks), author.trim());
      closeDialog();
    });
    setSubmitting(false);
  }

  async function close(): Promise<void> {
    const question = {
      title: 'Discard it?',
      message: 'What you wrote and drew is lost.',
      confirm: 'Discard',
      danger: true,
    };
    if ((!props.hasText && marks.length === 0) || (await askToConfirm(question))) closeDialog();
  }

  const footer = (
    <>
      <Button onPress={close}>Cancel</Button>
      <Button variant="primary" type="submit" form="snapshot-form" isDisabled={!canSubmit}>
        {props.confirm}
      </Button>
    </>
  );
  return (
    <Dialog title={props.title} size="large" footer={footer} onClose={close}>
      <div className="snapshot-dialog">
        <SnapshotEditor picture={picture} marks={marks} onChange={setMarks} />
        <form id="snapshot-form" className="stack" onSubmit={submit}>
          {props.children}
          {asksName && (
            <TextField
              label="Your name or e-mail address"
              placeholder="Asked only once"
              value={author}
              onChange={setAuthor}
            />
          )}
        </form>
      </div>
    </Dialog>
  );
}
