import { useRef, useState, type ReactElement } from 'react';
import { addViewpoint, changeTopic, newTopic, withTopics } from '../../../../api/edit-topics';
import { emptyTopic, type Extensions, type Topic } from '../../../../formats/bcf/bcf';
import { DEFAULT_STATUS, DEFAULT_TYPE } from '../../../../formats/bcf/extensions';
import { attempt } from '../../../core/notices';
import { TextField } from '../../../ui/fields';
import { TopicFieldsForm, type FieldsChange } from '../panel/topic-fields';
import { revealTopics } from '../topic-store';
import type { Captured } from '../view/capture-viewpoint';
import { writeInWorkspace } from '../workspace/change-workspace';
import { SnapshotDialog } from './snapshot-dialog';

interface NewTopicDialogProps {
  captured: Captured;
  picture: ImageBitmap;
  allowed: Required<Extensions>;
}

/** A project with lists of its own may not know the usual values. */
const usualOrFirst = (values: string[], usual: string): string =>
  values.includes(usual) ? usual : (values.at(0) ?? usual);

export function NewTopicDialog({ captured, picture, allowed }: NewTopicDialogProps): ReactElement {
  const [title, setTitle] = useState('');
  const [description, setDescription] = useState('');
  const [draft, setDraft] = useState<Topic>(() => ({
    ...emptyTopic(''),
    status: usualOrFirst(allowed.statuses, DEFAULT_STATUS),
    type: usualOrFirst(allowed.types, DEFAULT_TYPE),
  }));
  // Enter submits while a field still holds what was typed, and that field hands it over only then.
  const latest = useRef(draft);

  function change(fieldsFor: FieldsChange): void {
    void attempt(() => setDraft((latest.current = changeTopic(latest.current, fieldsFor(latest.current), ''))));
  }

  async function create(snapshot: Blob, author: string): Promise<void> {
    (document.activeElement as HTMLElement | null)?.blur();
    const { status = '', type = '', priority, assignedTo, dueDate, labels } = latest.current;
    const made = newTopic({ title, description, status, type, priority, assignedTo, dueDate, labels }, author);
    const topic = addViewpoint({ ...made, models: captured.models }, { ...captured.viewpoint, snapshot });
    await writeInWorkspace('Make an issue', (workspace) => ({ ...workspace, ...withTopics(workspace, [topic]) }));
    revealTopics([topic.guid]);
  }

  return (
    <SnapshotDialog
      title="New issue"
      confirm="Create"
      picture={picture}
      isComplete={title.trim() !== ''}
      hasText={Boolean(title || description)}
      onSubmit={create}
    >
      <TextField label="Title" autoFocus value={title} onChange={setTitle} />
      <TextField label="Description" multiline value={description} onChange={setDescription} />
      <TopicFieldsForm topics={[draft]} allowed={allowed} onChange={change} />
    </SnapshotDialog>
  );
}
