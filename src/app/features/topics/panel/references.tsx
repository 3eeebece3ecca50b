import { MessagesSquare, Paperclip } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Bcf, Topic } from '../../../../formats/bcf/bcf';
import { download } from '../../../core/download';
import { attempt } from '../../../core/notices';
import { Button } from '../../../ui/button';
import { revealTopics, titleOf } from '../topic-store';
import { showTopic } from '../view/show-topic';
import { LinkedText } from './linked-text';

function openRelated(topic: Topic): void {
  revealTopics([topic.guid]);
  void attempt(() => showTopic(topic));
}

/** A topic's links, documents and related topics. */
export function References({ bcf, topic }: { bcf: Bcf; topic: Topic }): ReactElement {
  const links = new Set([...topic.links, ...topic.documents.flatMap(({ url }) => url ?? [])]);
  const documents = bcf.documents.filter(({ guid }) => topic.documents.some(({ document }) => document === guid));
  const related = bcf.topics.filter(({ guid }) => topic.related.includes(guid));
  return (
    <div className="topic-references">
      {[...links].map((link) => (
        <LinkedText key={link} text={link} />
      ))}
      {documents.map(({ guid, name, content }) => (
        <Button key={guid} variant="quiet" icon={Paperclip} onPress={() => download(name, content)}>
          <span className="truncate">{name}</span>
        </Button>
      ))}
      {related.map((other) => (
        <Button key={other.guid} variant="quiet" icon={MessagesSquare} onPress={() => openRelated(other)}>
          <span className="truncate">{titleOf(other)}</span>
        </Button>
      ))}
    </div>
  );
}
