import { useState, type ReactElement } from 'react';
import { addComment, addViewpoint } from '../../../../api/edit-topics';
import { TextField } from '../../../ui/fields';
import { updateTopics } from '../edit-topics';
import type { Captured } from '../view/capture-viewpoint';
import { SnapshotDialog } from './snapshot-dialog';

interface NewViewpointDialogProps {
  /** The topic's GUID. */
  guid: string;
  captured: Captured;
  picture: ImageBitmap;
}

export function NewViewpointDialog({
  guid,
  captured: { viewpoint, models },
  picture,
}: NewViewpointDialogProps): ReactElement {
  const [comment, setComment] = useState('');
  const add = (snapshot: Blob, author: string): Promise<void> =>
    updateTopics('Add a viewpoint', [guid], (topic) => {
      const added = addViewpoint(
        { ...topic, models: topic.models.length > 0 ? topic.models : models },
        { ...viewpoint, snapshot },
      );
      return comment.trim() ? addComment(added, comment, author, viewpoint.guid) : added;
    });
  return (
    <SnapshotDialog
      title="Add this view"
      confirm="Add"
      picture={picture}
      isComplete
      hasText={comment !== ''}
      onSubmit={add}
    >
      <TextField label="Comment on it" multiline autoFocus value={comment} onChange={setComment} />
    </SnapshotDialog>
  );
}
