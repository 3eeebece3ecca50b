import { useState, type FormEvent, type ReactElement } from 'react';
import { messageOf } from '../../../base/errors';
import { closeDialog } from '../../core/layout';
import { openLink } from './open-link';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { TextField } from '../../ui/fields';
import { directLink } from './links';
import { RecentList } from './recent-list';

function open(link: string): void {
  closeDialog();
  void openLink(link);
}

export default function LinkDialog(): ReactElement {
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();

  function submit(event: FormEvent): void {
    event.preventDefault();
    const link = text.trim().replace(/^(?=[\w-]+(\.[\w-]+)+\/)/, 'https://');
    try {
      directLink(link);
      open(link);
    } catch (fault) {
      setError(messageOf(fault));
    }
  }

  const footer = (
    <Button variant="primary" type="submit" form="link-form">
      Open
    </Button>
  );
  return (
    <Dialog title="Open a link" footer={footer}>
      <form id="link-form" className="stack" onSubmit={submit}>
        <TextField
          label="Link to a model"
          placeholder="https://example.com/model.ifc"
          inputMode="url"
          autoFocus
          value={text}
          error={error}
          onChange={(typed) => {
            setText(typed);
            setError(undefined);
          }}
        />
        <p className="muted">
          GitHub and Dropbox page links work too. The file goes straight from its host to this device.
        </p>
      </form>
      <RecentList onOpen={open} />
    </Dialog>
  );
}
