import { Check, Pencil, Trash2 } from 'lucide-react';
import { Fragment, useMemo, useState, type ReactElement } from 'react';
import type { Bcf, Topic } from '../../../../formats/bcf/bcf';
import { allowedValues } from '../../../../formats/bcf/extensions';
import { counted } from '../../../../model/class-words';
import { attempt } from '../../../core/notices';
import { IconButton } from '../../../ui/button';
import { TextField } from '../../../ui/fields';
import { deleteTopics, setFields } from '../edit-topics';
import { titleOf } from '../topic-store';
import { CommentForm, CommentList } from './comments';
import { LinkedText } from './linked-text';
import { References } from './references';
import { signatureOf } from './signature';
import { TopicFieldsForm, useDraft, type FieldsChange } from './topic-fields';
import { MissingNote, ViewpointStrip } from './viewpoints';

function DeleteButton({ guids }: { guids: string[] }): ReactElement {
  const label = guids.length === 1 ? 'Delete the issue' : 'Delete these issues';
  return <IconButton icon={Trash2} label={label} onPress={() => attempt(() => deleteTopics(guids))} />;
}

function TopicSummary({ topic, onChange }: { topic: Topic; onChange(change: FieldsChange): void }): ReactElement {
  const [isEditing, setEditing] = useState(false);
  const title = useDraft(topic.title ?? '', (text) => text.trim() && onChange(() => ({ title: text })));
  const description = useDraft(topic.description ?? '', (text) => onChange(() => ({ description: text })));
  return (
    <>
      <div className="topic-heading">
        {isEditing ? (
          <TextField className="grow" label="Title" hideLabel autoFocus {...title} />
        ) : (
          <div className="grow">
            <h3>{titleOf(topic)}</h3>
            <p className="muted small">{signatureOf(topic)}</p>
          </div>
        )}
        <IconButton
          icon={isEditing ? Check : Pencil}
          label={isEditing ? 'Done' : 'Edit the title and the description'}
          onPress={() => setEditing(!isEditing)}
        />
        <DeleteButton guids={[topic.guid]} />
      </div>
      {isEditing && <TextField label="Description" multiline {...description} />}
      <MissingNote topic={topic} />
      <ViewpointStrip topic={topic} />
      {!isEditing && topic.description && <LinkedText text={topic.description} />}
    </>
  );
}

/** One topic in full, or what can be changed on several at once. */
export function TopicDetail({ bcf, topics }: { bcf: Bcf; topics: Topic[] }): ReactElement {
  const allowed = useMemo(() => allowedValues(bcf), [bcf]);
  const guids = topics.map(({ guid }) => guid);
  const onChange = (change: FieldsChange): void => void attempt(() => setFields(guids, change));
  const only = topics.length === 1 ? topics[0] : undefined;
  return (
    <Fragment key={guids.join()}>
      {only ? (
        <TopicSummary topic={only} onChange={onChange} />
      ) : (
        <div className="topic-heading">
          <h3 className="grow">{counted(topics.length, 'issue')}</h3>
          <DeleteButton guids={guids} />
        </div>
      )}
      <TopicFieldsForm topics={topics} allowed={allowed} onChange={onChange} />
      {only && <References bcf={bcf} topic={only} />}
      {only && <CommentList topic={only} />}
      <CommentForm guids={guids} />
    </Fragment>
  );
}
