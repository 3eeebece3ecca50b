import type { ReactElement } from 'react';
import { counted } from '../../../model/class-words';
import { openDock } from '../../core/layout';
import { runAction } from '../../core/registry';
import { Button } from '../../ui/button';
import { useEdits } from './edit-store';
import './edit.css';

export default function SaveStatus(): ReactElement | null {
  const all = [...useEdits((state) => state.models).values()];
  const count = all.reduce((sum, { changes }) => sum + changes.length, 0);
  const unsaved = all.some((edits) => edits.unsaved);
  if (count === 0 && !unsaved) return null;
  return (
    <>
      <Button
        variant="quiet"
        className="edit-status"
        data-unsaved={unsaved || undefined}
        onPress={() => openDock('changes')}
      >
        {counted(count, 'change')}
        {!unsaved && ', downloaded'}
      </Button>
      {unsaved && <Button onPress={() => void runAction('edit.save')}>Save</Button>}
    </>
  );
}
