import { Eye } from 'lucide-react';
import { useState, type KeyboardEvent, type ReactElement } from 'react';
import type { Topic } from '../../../../formats/bcf/bcf';
import { inOrderOfTime } from '../../../../formats/bcf/dates';
import { attempt } from '../../../core/notices';
import { Button, IconButton } from '../../../ui/button';
import { TextField } from '../../../ui/fields';
import { commentOn } from '../edit-topics';
import { showTopic } from '../view/show-topic';
import { LinkedText } from './linked-text';
import { signatureOf } from './signature';

/** By the GUIDs of its topics, so that a look at another topic does not lose it. */
const unsent = new Map<string, string>();

export function CommentList({ topic }: { topic: Topic }): ReactElement {
  return (
    <ol className="topic-comments" aria-label="Comments">
      {inOrderOfTime(topic.comments).map((comment) => {
        const viewpoint = topic.viewpoints.find(({ guid }) => guid === comment.viewpoint);
        const show = (): unknown => attempt(() => showTopic(topic, viewpoint));
        return (
          <li key={comment.guid}>
            <div className="grow">
              <p className="muted small">{signatureOf(comment)}</p>
              <LinkedText text={comment.text ?? ''} />
            </div>
            {viewpoint && <IconButton icon={Eye} label="Show the comment's viewpoint" onPress={show} />}
          </li>
        );
      })}
    </ol>
  );
}

export function CommentForm({ guids }: { guids: string[] }): ReactElement {
  const key = guids.join();
  const [text, setText] = useState(unsent.get(key) ?? '');
  function type(typed: string): void {
    unsent.set(key, typed);
    setText(typed);
  }
  const send = (): unknown => text.trim() && attempt(async () => (await commentOn(guids, text)) && type(''));
  const onKeyDown = (event: KeyboardEvent): unknown =>
    event.key === 'Enter' && (event.ctrlKey || event.metaKey) && send();
  return (
    <div className="row topic-reply">
      <TextField
        className="grow"
        label="Comment"
        hideLabel
        multiline
        placeholder="Write a comment"
        value={text}
        onChange={type}
        onKeyDown={onKeyDown}
      />
      <Button isDisabled={!text.trim()} onPress={send}>
        Add comment
      </Button>
    </div>
  );
}
