import { Bookmark, Trash2 } from 'lucide-react';
import { useState, type FormEvent, type ReactElement } from 'react';
import { closeDialog } from '../../core/layout';
import { attempt } from '../../core/notices';
import { useAnswer } from '../../core/use-async';
import { Button, IconButton } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { EmptyState } from '../../ui/feedback';
import { TextField } from '../../ui/fields';
import { deleteView, goToView, openModelKeys, saveView, shows, useSavedViews, type SavedView } from './saved-views';

function unusedViewName(views: SavedView[]): string {
  let number = views.length + 1;
  while (views.some((view) => view.name === `View ${number}`)) number++;
  return `View ${number}`;
}

function go(view: SavedView): void {
  closeDialog();
  void attempt(() => goToView(view));
}

export default function ViewsDialog(): ReactElement {
  const keys = useAnswer(openModelKeys).value;
  const views = useSavedViews((state) => state.views).filter((view) => keys && shows(view, keys));
  const [typed, setTyped] = useState('');
  const name = typed.trim() || unusedViewName(views);

  function submit(event: FormEvent): void {
    event.preventDefault();
    setTyped('');
    void attempt(() => saveView(name), 'The view could not be saved');
  }

  return (
    <Dialog title="Saved views">
      <form className="row" onSubmit={submit}>
        <TextField
          className="grow"
          label="Name of the view"
          hideLabel
          placeholder={name}
          maxLength={80}
          autoFocus
          value={typed}
          onChange={setTyped}
        />
        <Button variant="primary" type="submit">
          {views.some((view) => view.name === name) ? 'Replace view' : 'Save view'}
        </Button>
      </form>
      <div className="entry-list">
        {views.map((view, position) => (
          <div key={position} className="entry">
            <Button variant="quiet" icon={Bookmark} onPress={() => go(view)}>
              <span className="truncate">{view.name}</span>
            </Button>
            <IconButton
              icon={Trash2}
              label={`Delete ${view.name}`}
              onPress={() => void attempt(() => deleteView(view))}
            />
          </div>
        ))}
      </div>
      {keys && views.length === 0 && (
        <EmptyState
          icon={Bookmark}
          title="No views of this model yet"
          hint="A view keeps the camera, selection, visibility, cuts and colours on this device."
        />
      )}
    </Dialog>
  );
}
